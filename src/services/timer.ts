import { whilePageLasts } from '../common/callbacks.js';
import type { Cleanup } from '../common/types.js';

/** Past this, `setTimeout` overflows and fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** A timeout that never fires if it is too long to count. */
export function after(milliseconds: number, callback: () => void): Cleanup {
  const timer = milliseconds <= LONGEST_MS ? setTimeout(whilePageLasts(callback), milliseconds) : undefined;
  return () => clearTimeout(timer);
}
