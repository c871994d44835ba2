import { runAll } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../fallbacks/layout.js';
import { after } from '../page/timer.js';

/** We stop waiting for a page transition after this time. */
const MAX_MS = 1000;

/** Calls `callback` once `hasEnded` says so: now, or in the frame after that, or else after a second. */
export function whenTransitionEnds(hasEnded: () => boolean, callback: () => void): Cleanup | undefined {
  if (hasEnded()) return void callback();
  let cancelFrame: Cleanup;
  const stop = (): void => runAll([cancelFrame, cancelTimer]);
  const finish = (): void => runAll([stop, callback]);
  const cancelTimer = after(MAX_MS, finish);
  const wait = (): void => void (cancelFrame = nextFrame(() => (hasEnded() ? finish() : wait())));
  wait();
  return stop;
}
