import { appGlobals } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';

/** Calls `callback` when the window that runs our code navigates or is removed. The back-forward cache does not count. */
export function whenWindowEnds(callback: () => void): Cleanup {
  const listener = (event: Event): unknown => (event as PageTransitionEvent).persisted || callback();
  // A sandbox replaces the window's own method, and would add the listener to the shell's window.
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const view = appGlobals();
  addEventListener.call(view, 'pagehide', listener);
  return () => removeEventListener.call(view, 'pagehide', listener);
}
