import { closeAll } from '../common/close-all.js';
import { existingOnPage } from '../common/page-state.js';
import { resetSettings } from '../common/settings.js';

interface Header {
  set(options: null): { close(): void };
}

/** Closes everything, the header too, and restores the default configuration. */
export function reset(): void {
  closeAll();
  existingOnPage<Header>('header')?.set(null).close();
  resetSettings();
}
