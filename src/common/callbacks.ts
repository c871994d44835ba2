import { isServer } from './page.js';
import type { Cleanup } from './types.js';

export function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): Cleanup {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Runs each callback. It copies the list first, because a callback may add or remove others. */
export function runAll(callbacks: Iterable<(() => void) | undefined>): void {
  for (const callback of [...callbacks]) callback?.();
}

/**
 * Wraps `callback` so that it does nothing once there is no document. A test runner removes the document while timers
 * and observers are still pending.
 */
export const unlessPageIsGone =
  <Args extends unknown[]>(callback: (...args: Args) => unknown) =>
  (...args: Args): void =>
    void (isServer() || callback(...args));

/** Runs `callback` in a microtask. Jest's fake timers would hold up `queueMicrotask`, and with it our clean-up. */
export const soon = (callback: () => unknown): void =>
  void Promise.resolve().then(unlessPageIsGone(callback));
