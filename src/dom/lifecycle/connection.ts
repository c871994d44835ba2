import { onePerPage } from '../../common/page-state.js';

// The built-in elements say when they come and go, so that showing one needs no MutationObserver.
export const CONNECTED = 'bridge-connected';
export const DISCONNECTED = 'bridge-disconnected';

interface BuiltInRegistry {
  /** The tags that announce themselves. */
  readonly tags: Set<string>;
  readonly connected: Set<HTMLElement>;
}

export const builtInRegistry = (): BuiltInRegistry =>
  onePerPage('presence', () => ({ tags: new Set(), connected: new Set() }));

export function announce(element: HTMLElement, type: typeof CONNECTED | typeof DISCONNECTED): void {
  builtInRegistry().connected[type === CONNECTED ? 'add' : 'delete'](element);
  element.dispatchEvent(new Event(type, { composed: true }));
}
