import { isServer } from './page.js';
import type { Cleanup } from './types.js';

export function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): Cleanup {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Runs listeners or clean-ups, from a copy, since they may add or remove some. */
export function runAll(callbacks: Iterable<(() => void) | undefined>): void {
  for (const callback of [...callbacks]) callback?.();
}

/** A test runner takes the document away with whatever is still in it, and with callbacks still to come. */
export const whilePageLasts =
  <Args extends unknown[]>(callback: (...args: Args) => unknown) =>
  (...args: Args): void =>
    void (isServer() || callback(...args));

/** Runs `callback` in a microtask. Jest's fake timers would hold up `queueMicrotask`, and with it our clean-up. */
export const soon = (callback: () => unknown): void => void Promise.resolve().then(whilePageLasts(callback));
