import { appGlobals } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';

/** Calls `callback` when the window that runs our code navigates or is removed. The back-forward cache does not count. */
export function whenWindowCloses(callback: () => void): Cleanup {
  const listener = (event: Event): unknown => (event as PageTransitionEvent).persisted || callback();
  // A sandbox replaces the window's own method, and would add the listener to the shell's window.
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const win = appGlobals();
  addEventListener.call(win, 'pagehide', listener);
  return () => removeEventListener.call(win, 'pagehide', listener);
}
