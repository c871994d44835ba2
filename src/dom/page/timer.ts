import { unlessPageIsGone } from '../../common/callbacks.js';
import { pageGlobals } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';

/** Past this, `setTimeout` overflows and fires at once. */
const MAX_MS = 2 ** 31 - 1;

/** Calls `callback` after a delay. A delay that is too long for `setTimeout`, such as Infinity, never ends. */
export function after(milliseconds: number, callback: () => void): Cleanup {
  if (milliseconds > MAX_MS) return () => {};
  // A sandbox clears its app's timers when the app unmounts, but a toast has to time out even then.
  const timers = pageGlobals();
  const timer = timers.setTimeout(unlessPageIsGone(callback), milliseconds);
  return () => timers.clearTimeout(timer);
}
