import { subscribe } from './callbacks.js';
import { attempt } from './errors.js';
import { onePerPage } from './page-state.js';
import { isServer } from './page.js';
import { apiOf, servingWindow } from './serving-window.js';
import type { Cleanup } from './types.js';

const closers = (): Set<() => void> => onePerPage('closers', () => new Set());

export const onCloseAll = (close: () => void): Cleanup => subscribe(closers(), close);

/**
 * Closes every toast, loader, dialog and created element or component. The header stays.
 * @example router.afterEach(() => closeAll());
 */
export function closeAll(): void {
  if (isServer()) return;
  // Close the newest first, so that each can return the focus to an element that still exists.
  for (const close of [...closers()].reverse()) attempt(close);
  apiOf(servingWindow())?.closeAll();
}
