// A key press or a tap can begin before a dialog opens or closes, and end after that. Its end must not act on the
// wrong side.
import { runAll } from '../../common/callbacks.js';
import { pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { isComposing } from '../keys.js';
import { listen, passesThrough } from '../listen.js';
import { isAimedAt, OVERLAY_SLOT } from '../other-modals/find-modals.js';
import { matches } from '../query/tree.js';

/** How long after a finger is lifted the browser may take to make a click of it. */
const TAP_DELAY_MS = 400;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const canAnswer = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ' || key === 'Escape';

/**
 * Drops the later events of a key that went down on the other side of `host`: its repeats, its character and its
 * release. After the clean-up, this goes on until the keys that went down inside are released.
 */
export function dropCrossingKeys(host: HTMLElement): Cleanup {
  /** The `code` of each key that went down inside the host, and is still held. */
  const heldInside = new Set<string>();
  let hasBeenTypedIn = false;
  let isOver = false;

  function onKey(event: KeyboardEvent): void {
    if ((!event.isTrusted && !event.repeat) || isComposing(event)) return;
    const { type, code, repeat } = event;
    const isInside = !isOver && isAimedAt(event, host);
    if (type === 'keydown' && !repeat) {
      hasBeenTypedIn ||= isInside;
      if (isInside) heldInside.add(code);
      else heldInside.clear();
    } else if (heldInside.has(code) !== isInside) {
      // A letter from outside would replace the selected text of a prompt. Its release is harmless.
      const wouldType = isInside && type !== 'keyup' && event.key.length === 1 && (repeat || !hasBeenTypedIn);
      if (canAnswer(event) || wouldType) swallow(event);
    }
    if (type === 'keyup') heldInside.delete(code);
    if (isOver && !heldInside.size) stop();
  }

  const stop = listen(pageWindow(), 'keydown keypress keyup', onKey, true);
  return () => {
    isOver = true;
    if (!heldInside.size) stop();
  };
}

/** Drops clicks in `host` that end a gesture which began before it was there: a tap, or a double click. */
export function dropStrayClicks(host: HTMLElement): Cleanup {
  let isPressedInside = false;
  let hasHadFirstClick = false;
  /** The tap that opened the host may have ended already. */
  let liftedOutsideAt = performance.now();

  function onClick(event: MouseEvent): void {
    // A click from the keyboard or from a script has a `detail` of 0.
    if (!event.isTrusted || !event.detail || !passesThrough(event, host)) return;
    // A click on a toast inside the dialog is not a click on the dialog.
    if (matches(event.target as Node, `[slot=${OVERLAY_SLOT}] *`)) return;
    // A screen reader's click has no press either, but does not come this soon.
    const endsTap = !isPressedInside && performance.now() - liftedOutsideAt < TAP_DELAY_MS;
    if (endsTap || (event.detail > 1 && !hasHadFirstClick)) swallow(event);
    else hasHadFirstClick = true;
  }

  const stops = [
    listen(pageWindow(), 'pointerdown', (event) => (isPressedInside = passesThrough(event, host)), true),
    listen(pageWindow(), 'pointerup', () => isPressedInside || (liftedOutsideAt = performance.now()), true),
    listen(pageWindow(), 'click', onClick, true),
  ];
  return () => runAll(stops);
}
