import { runAll } from '../../common/callbacks.js';
import { pageDocument, pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { listen } from '../listen.js';
import { after } from './timer.js';

/** The part of the Navigation API that we use. */
interface Navigation extends EventTarget {
  readonly currentEntry: { readonly index: number } | null;
}

interface NavigateEvent extends Event {
  readonly navigationType: string;
  readonly userInitiated: boolean;
  readonly destination: { readonly index: number };
}

/** How long a route guard may take to undo the step that it is asking about. */
const UNDO_MS = 300;

/**
 * Calls `callback` when the user goes back in history, from now on. New entries do not count, nor does a step that
 * is under way, nor a route guard's undoing of that step.
 */
export function whenGoingBack(callback: () => void): Cleanup {
  const { navigation } = pageWindow() as { navigation?: Navigation };
  return navigation?.currentEntry ? byNavigation(navigation, callback) : byPopState(callback);
}

function byNavigation(navigation: Navigation, callback: () => void): Cleanup {
  let isGoingBack = false;
  const stops = [
    listen<NavigateEvent>(navigation, 'navigate', ({ navigationType, userInitiated, destination }) => {
      isGoingBack =
        navigationType === 'traverse' &&
        (userInitiated || destination.index < navigation.currentEntry!.index);
    }),
    // Only now is it certain that nothing has cancelled the step.
    listen(pageWindow(), 'popstate', () => isGoingBack && callback()),
  ];
  return () => runAll(stops);
}

/** The fallback without the Navigation API. `popstate` gives neither the direction nor the cause, so we infer both. */
function byPopState(callback: () => void): Cleanup {
  const { history, location, event } = pageWindow();
  const isGuard = /^(popstate|hashchange)$/.test(event?.type ?? '');
  const ignoredUntil = isGuard ? performance.now() + UNDO_MS : 0;
  let { length } = history;
  let { href } = location;
  return listen<PopStateEvent>(pageWindow(), 'popstate', ({ state }) => {
    const isNewFragment =
      state === null && !!location.hash && history.length !== length && location.href !== href;
    ({ length } = history);
    ({ href } = location);
    if (!isNewFragment && performance.now() >= ignoredUntil) callback();
  });
}

/** Calls `callback` as the page goes into the back-forward cache, and again as it comes out. */
export const whenCached = (callback: () => void): Cleanup =>
  listen<PageTransitionEvent>(
    pageWindow(),
    'pagehide pageshow',
    ({ persisted }) => persisted && callback(),
    true,
  );

/**
 * Calls `callback` when the page returns from the back-forward cache. It waits a task, so that old loaders have closed
 * first.
 */
export const whenRestored = (callback: () => void): Cleanup =>
  listen<PageTransitionEvent>(pageWindow(), 'pageshow', ({ persisted }) => persisted && after(0, callback));

/** Whether going back would stay on this site. */
export function hasEarlierEntry(): boolean {
  const { navigation } = pageWindow() as { navigation?: Navigation };
  if (navigation?.currentEntry) return navigation.currentEntry.index > 0;
  const { history, location } = pageWindow();
  if (history.length < 2) return false;
  // An app that has added entries of its own is no longer at the address that was loaded.
  const [load] = performance.getEntriesByType('navigation');
  return (!!load && load.name !== location.href) || pageDocument().referrer.startsWith(`${location.origin}/`);
}
