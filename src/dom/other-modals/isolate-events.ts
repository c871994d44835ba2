// A UI kit's modal listens on the document, and would act on events in our elements. This file hides those events from
// it.
import { runAll } from '../../common/callbacks.js';
import { isNode } from '../../common/options.js';
import { pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { trackGestures } from '../gestures.js';
import { listen, originOf, passesThrough } from '../listen.js';
import { pageRoot } from '../page/body.js';
import { isWithin, matches } from '../query/tree.js';
import { hasModalBeside, isAimedAt, isUnfocusedIn, modalBeneath, OVERLAY_SLOT } from './find-modals.js';
import { IN_PAGE_MODAL } from './placement.js';

const INPUT =
  `keydown keypress keyup beforeinput input change click auxclick dblclick contextmenu pointerdown pointerup
  mousedown mouseup touchstart touchend touchmove wheel`.replace(/\s+/g, ' ');

const PASSIVE = { passive: true };

/** The members of a key event that no listener reacts to. */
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
    ...stopInputAtHost(host),
    ...hideFromDocument(host),
  ];
  return () => runAll(stops);
}

/**
 * Hides an event from the page's capturing listeners. Stopping it there would also hide it from the user's own
 * listeners in `host`. So the event gets the members that `overridesOf` returns until it reaches `host`, and is
 * stopped when it bubbles out.
 */
function overrideMembers<Type extends Event>(
  host: HTMLElement,
  types: string,
  overridesOf: (event: Type) => object | undefined,
): Cleanup[] {
  const overrides = new WeakMap<Event, object>();

  function override(event: Type): void {
    const members = passesThrough(event, host) && overridesOf(event);
    if (!members) return;
    overrides.set(event, members);
    for (const [name, value] of Object.entries(members))
      Object.defineProperty(event, name, { value, configurable: true });
  }

  function restore(event: Event): void {
    for (const name in overrides.get(event)) Reflect.deleteProperty(event, name);
  }

  return [
    listen(pageWindow(), types, override, true),
    listen(host, types, restore, true),
    listen(host, types, (event) => overrides.has(event) && event.stopPropagation()),
  ];
}

/** A focus trap would take Tab and Escape for itself. */
function hideTrapKeys(host: HTMLElement): Cleanup[] {
  const isAtRisk = (event: KeyboardEvent): boolean => isTrapKey(event) && !!modalBeneath(host);
  return [
    ...overrideMembers<KeyboardEvent>(host, 'keydown', (event) => (isAtRisk(event) ? NO_KEY : undefined)),
    listen<KeyboardEvent>(
      pageWindow(),
      'keydown',
      (event) => isUnfocusedIn(event, host) && isAtRisk(event) && event.stopPropagation(),
      true,
    ),
  ];
}

/**
 * Some focus traps read `composedPath()`, fail to find that element among their descendants, and take the focus back.
 */
const hideShadowFocus = (host: HTMLElement): Cleanup[] =>
  overrideMembers(host, 'focus focusin', (event) => {
    const path = event.composedPath();
    return host.hasAttribute(IN_PAGE_MODAL)
      ? { composedPath: () => path.slice(path.indexOf(host)) }
      : undefined;
  });

/**
 * Adds a listener for this one event. It stays even if the event closes the element, which removes our other
 * listeners.
 */
function stopWhenBubbling(event: Event, host: HTMLElement): void {
  listen(host, event.type, (each) => each === event && event.stopPropagation(), { ...PASSIVE, once: true });
}

/**
 * While `host` is inside a modal, its input events do not bubble to that modal, and its buttons do not submit a form
 * around it.
 */
function stopInputAtHost(host: HTMLElement): Cleanup[] {
  // In one of our own modals, a key may go down on the modal and come up on a toast.
  const gestures = trackGestures((event) =>
    isAimedAt(event, (host.slot === OVERLAY_SLOT && host.parentElement) || host),
  );
  const isContained = (event: Event): boolean =>
    (host.hasAttribute(IN_PAGE_MODAL) || host.slot === OVERLAY_SLOT) &&
    !gestures.endsOtherGesture(event) &&
    !isLinkClick(event);
  return [
    gestures.stop,
    listen(host, INPUT, (event) => isContained(event) && stopWhenBubbling(event, host), {
      ...PASSIVE,
      capture: true,
    }),
    listen(host, 'click', (event) => {
      const button = (event.target as Element).closest<HTMLButtonElement>(
        'button, [type=submit], [type=reset]',
      );
      const form = button?.type !== 'button' && button?.form;
      if (form && host.hasAttribute(IN_PAGE_MODAL) && isWithin(host, form)) event.preventDefault();
    }),
  ];
}

/**
 * For an element that we do not move, such as a dialog written in the page. Its events reach its ancestors, but not
 * the document, where a UI kit would cancel a scroll or close its modal.
 */
function hideFromDocument(host: HTMLElement): Cleanup[] {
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
