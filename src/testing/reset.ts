import { closeAll } from '../common/close-all.js';
import { writeNextPageStorage } from '../common/next-page-storage.js';
import { existingOnPage } from '../common/page-state.js';
import { isServer } from '../common/page.js';
import { resetSettings } from '../common/settings.js';

interface Header {
  set(options: null): { close(): void };
}

/** Closes everything, the header too, and restores the default configuration. */
export function reset(): void {
  closeAll();
  existingOnPage<Header>('header')?.set(null).close();
  resetSettings();
  if (!isServer()) writeNextPageStorage(undefined);
}
