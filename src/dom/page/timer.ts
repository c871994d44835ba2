import { whilePageLasts } from '../../common/callbacks.js';
import { pageGlobals } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';

/** Past this, `setTimeout` overflows and fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** A timeout that never fires if it is too long to count. */
export function after(milliseconds: number, callback: () => void): Cleanup {
  if (milliseconds > LONGEST_MS) return () => {};
  // A sandbox clears its app's timers when the app unmounts, but a toast has to time out even then.
  const timers = pageGlobals();
  const timer = timers.setTimeout(whilePageLasts(callback), milliseconds);
  return () => timers.clearTimeout(timer);
}
