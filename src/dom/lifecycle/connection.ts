import { onePerPage } from '../../common/page-state.js';

// The built-in elements fire these events when they enter and leave the page, so that we need no MutationObserver for
// them.
export const CONNECTED = 'bridge-connected';
export const DISCONNECTED = 'bridge-disconnected';

interface BuiltInRegistry {
  /** The tags that fire the two events. */
  readonly tags: Set<string>;
  readonly connected: Set<HTMLElement>;
}

export const builtInRegistry = (): BuiltInRegistry =>
  onePerPage('presence', () => ({ tags: new Set(), connected: new Set() }));

export function announce(element: HTMLElement, type: typeof CONNECTED | typeof DISCONNECTED): void {
  builtInRegistry().connected[type === CONNECTED ? 'add' : 'delete'](element);
  element.dispatchEvent(new Event(type, { composed: true }));
}
