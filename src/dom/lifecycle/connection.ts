import { onePerPage } from '../../common/page-state.js';

// Our own tags, such as `<app-toast>`, fire these events when they enter and leave the page, so we need no
// MutationObserver for them. The events do not bubble; listen on the element, or capture.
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
