import type { Cleanup } from '../common/types.js';

interface Timers {
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: never): void;
}

const atImport: Timers = { setTimeout, clearTimeout };

/** The fake timers of Vitest, Jest and Sinon keep the real ones on their clock. */
function realTimers(): Timers {
  const { clock } = setTimeout as {
    clock?: { _setTimeout: Timers['setTimeout']; _clearTimeout: Timers['clearTimeout'] };
  };
  return clock ? { setTimeout: clock._setTimeout, clearTimeout: clock._clearTimeout } : atImport;
}

/** A timeout that fake timers do not hold up. */
export function afterRealTime(milliseconds: number, callback: () => void): Cleanup {
  const { setTimeout, clearTimeout } = realTimers();
  const timer = setTimeout(callback, milliseconds);
  return () => clearTimeout(timer as never);
}
