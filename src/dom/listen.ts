import type { Cleanup } from '../common/types.js';

/** Adds one listener for each of the space-separated `types`. */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: Type) => void,
  capture = false,
): Cleanup {
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) target[method](type, listener as EventListener, capture);
  };
  each('addEventListener');
  return () => each('removeEventListener');
}
