// UI kits build their modals from listeners on the document, which take every event to be about them.
import { runAll } from '../../common/callbacks.js';
import { isNode } from '../../common/options.js';
import { pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { trackGestures } from '../gestures.js';
import { listen, originOf, passesThrough } from '../listen.js';
import { pageRoot } from '../page/body.js';
import { isWithin, matches } from '../query/tree.js';
import { hasModalBeside, isAimedAt, isUnfocusedIn, modalBeneath, OVERLAY_SLOT } from './find-modals.js';
import { GUEST } from './guest.js';

const INPUT =
  `keydown keypress keyup beforeinput input change click auxclick dblclick contextmenu pointerdown pointerup
  mousedown mouseup touchstart touchend touchmove wheel`.replace(/\s+/g, ' ');

const PASSIVE = { passive: true };

/** How a key that means nothing reads. */
const NO_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 };

const isTrapKey = ({ key }: KeyboardEvent): boolean => key === 'Tab' || key === 'Escape';

/** A router may be listening on the document, and without it the link would load a page. */
const isLinkClick = (event: Event): boolean =>
  event.type === 'click' && event.composedPath().some((node) => isNode(node) && matches(node, 'a[href]'));

/** Keeps what is done in `host` from the page's modal beneath it. Listeners inside `host` hear everything. */
export function isolateEvents(host: HTMLElement): Cleanup {
  const stops = [
    ...hideTrapKeys(host),
    ...hideShadowFocus(host),
    ...containInput(host),
    ...passOverPageLocks(host),
  ];
  return () => runAll(stops);
}

/**
 * Stopping an event on its way in would keep it from the user's own listeners too. So it passes the page's capturing
 * listeners with the members that `disguiseOf` gives, if any, and is stopped on its way out.
 */
function disguise<Type extends Event>(
  host: HTMLElement,
  types: string,
  disguiseOf: (event: Type) => object | undefined,
): Cleanup[] {
  const disguises = new WeakMap<Event, object>();

  function putOn(event: Type): void {
    const members = passesThrough(event, host) && disguiseOf(event);
    if (!members) return;
    disguises.set(event, members);
    for (const [name, value] of Object.entries(members))
      Object.defineProperty(event, name, { value, configurable: true });
  }

  function takeOff(event: Event): void {
    for (const name in disguises.get(event)) Reflect.deleteProperty(event, name);
  }

  return [
    listen(pageWindow(), types, putOn, true),
    listen(host, types, takeOff, true),
    listen(host, types, (event) => disguises.has(event) && event.stopPropagation()),
  ];
}

/** A focus trap would take Tab and Escape for itself. */
function hideTrapKeys(host: HTMLElement): Cleanup[] {
  const isAtRisk = (event: KeyboardEvent): boolean => isTrapKey(event) && !!modalBeneath(host);
  return [
    ...disguise<KeyboardEvent>(host, 'keydown', (event) => (isAtRisk(event) ? NO_KEY : undefined)),
    listen<KeyboardEvent>(
      pageWindow(),
      'keydown',
      (event) => isUnfocusedIn(event, host) && isAtRisk(event) && event.stopPropagation(),
      true,
    ),
  ];
}

/** A trap that looks into shadow roots for the focus then fails to find it among its own descendants. */
const hideShadowFocus = (host: HTMLElement): Cleanup[] =>
  disguise(host, 'focus focusin', (event) => {
    const path = event.composedPath();
    return host.hasAttribute(GUEST) ? { composedPath: () => path.slice(path.indexOf(host)) } : undefined;
  });

/** This holds even if the event closes what `host` shows, and so ends the isolation on its way. */
function stopOnWayOut(event: Event, host: HTMLElement): void {
  listen(host, event.type, (each) => each === event && event.stopPropagation(), { ...PASSIVE, once: true });
}

/** A guest's new ancestors did not ask for it, so they hear nothing of it, and no button of its works their form. */
function containInput(host: HTMLElement): Cleanup[] {
  // In one of our own modals, a key may go down on the modal and come up on a toast.
  const gestures = trackGestures((event) =>
    isAimedAt(event, (host.slot === OVERLAY_SLOT && host.parentElement) || host),
  );
  const isContained = (event: Event): boolean =>
    (host.hasAttribute(GUEST) || host.slot === OVERLAY_SLOT) &&
    !gestures.endsOtherGesture(event) &&
    !isLinkClick(event);
  return [
    gestures.stop,
    listen(host, INPUT, (event) => isContained(event) && stopOnWayOut(event, host), {
      ...PASSIVE,
      capture: true,
    }),
    listen(host, 'click', (event) => {
      const button = (event.target as Element).closest<HTMLButtonElement>(
        'button, [type=submit], [type=reset]',
      );
      const form = button?.type !== 'button' && button?.form;
      if (form && host.hasAttribute(GUEST) && isWithin(host, form)) event.preventDefault();
    }),
  ];
}

/**
 * For an element that stays where it is, such as a dialog written in the page. Its ancestors hear its events as
 * ever, but the document, where a kit would cancel a scroll or close on a press, does not.
 */
function passOverPageLocks(host: HTMLElement): Cleanup[] {
  const stopIf = (types: string, isAtRisk: (event: Event) => boolean): Cleanup =>
    listen(
      pageRoot(),
      types,
      (event) => passesThrough(event, host) && isAtRisk(event) && event.stopPropagation(),
      PASSIVE,
    );
  const isOutsideModal = (event: Event): boolean => {
    const modal = modalBeneath(host);
    return !!modal && !isWithin(originOf(event), modal);
  };
  return [
    stopIf('touchmove wheel', () => hasModalBeside(host)),
    stopIf('pointerdown mousedown touchstart focusin', isOutsideModal),
  ];
}
