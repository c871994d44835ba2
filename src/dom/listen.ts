import type { Cleanup } from '../common/types.js';
import { fromPrototype } from './query/from-prototype.js';

/** Adds one listener for each of the space-separated `types`. */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: Type) => void,
  options: boolean | AddEventListenerOptions = false,
): Cleanup {
  const real = typeof target.addEventListener === 'function' ? target : fromPrototype(target as Node);
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) real[method](type, listener as EventListener, options);
  };
  each('addEventListener');
  return () => each('removeEventListener');
}

/** Where `event` began, also inside open shadow roots. */
export const originOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

export const passesThrough = (event: Event, node: Node): boolean => event.composedPath().includes(node);
