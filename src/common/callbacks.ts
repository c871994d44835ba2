import type { Cleanup } from './types.js';

export function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): Cleanup {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Runs listeners or clean-ups, from a copy, since they may add or remove some. */
export function runAll(callbacks: Iterable<(() => void) | undefined>): void {
  for (const callback of [...callbacks]) callback?.();
}
