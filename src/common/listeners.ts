import type { Cleanup } from './types.js';

export function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): Cleanup {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function notify(listeners: Iterable<() => void>): void {
  for (const listener of [...listeners]) listener();
}
