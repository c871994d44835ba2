// UI kits build their modals from listeners on the document, which take every event to be about them.
import { runAll } from '../common/listeners.js';
import type { Cleanup } from '../common/types.js';
import { GUEST } from './guest.js';
import { listen, originOf, passesThrough } from './listen.js';
import { pageRoot } from './native.js';
import { hasDialogBeside, isUnfocusedIn, modalBeneath } from './page-modals.js';
import { isWithin } from './tree.js';

const INPUT =
  `keydown keypress keyup beforeinput input change click auxclick dblclick contextmenu pointerdown pointerup
  mousedown mouseup touchstart touchend touchmove wheel`.replace(/\s+/g, ' ');

const PASSIVE = { passive: true };

/** How a key that means nothing reads. */
const NO_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 };

const isTrapKey = ({ key }: KeyboardEvent): boolean => key === 'Tab' || key === 'Escape';

/** Keeps what is done in `host` from the page's modal beneath it. Listeners inside `host` hear everything. */
export function shield(host: HTMLElement): Cleanup {
  const stops = [...hideTrapKeys(host), ...containInput(host), ...passOverPageLocks(host)];
  return () => runAll(stops);
}

/**
 * Stopping Tab and Escape on their way in would keep them from the user's own listeners too. So they pass the
 * page's capturing listeners as a key that means nothing, and are stopped on their way out.
 */
function hideTrapKeys(host: HTMLElement): Cleanup[] {
  const hidden = new WeakSet<Event>();

  function hide(event: KeyboardEvent): void {
    if (!isTrapKey(event)) return;
    const isUnfocused = isUnfocusedIn(event, host);
    if (!(isUnfocused || passesThrough(event, host)) || !modalBeneath(host)) return;
    if (isUnfocused) return event.stopPropagation();
    hidden.add(event);
    for (const [name, value] of Object.entries(NO_KEY))
      Object.defineProperty(event, name, { value, configurable: true });
  }

  function reveal(event: Event): void {
    if (hidden.has(event)) for (const name in NO_KEY) Reflect.deleteProperty(event, name);
  }

  return [
    listen(window, 'keydown', hide, true),
    listen(host, 'keydown', reveal, true),
    listen(host, 'keydown', (event) => hidden.has(event) && event.stopPropagation()),
  ];
}

/** A guest's new ancestors did not ask for it, so they hear nothing of it, and no button of its works their form. */
function containInput(host: HTMLElement): Cleanup[] {
  return [
    listen(host, INPUT, (event) => host.hasAttribute(GUEST) && event.stopPropagation(), PASSIVE),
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
    stopIf('touchmove wheel', () => hasDialogBeside(host)),
    stopIf('pointerdown mousedown touchstart focusin', isOutsideModal),
  ];
}
