import { closeAll } from '../common/close-all.js';
import { writeNextPageStorage } from '../common/next-page-storage.js';
import { existingOnPage } from '../common/page-state.js';
import { isServer } from '../common/page.js';
import { resetSettings } from '../common/settings.js';
import { VIEW_KINDS, viewsOf } from '../common/views.js';

interface Header {
  set(options: null): { close(): void };
  clearFallbacks?(): void;
}

/**
 * Closes everything, the header too, and restores the default configuration.
 * @example afterEach(reset);
 */
export function reset(): void {
  closeAll();
  const header = existingOnPage<Header>('header');
  header?.clearFallbacks?.();
  header?.set(null).close();
  for (const kind of VIEW_KINDS) viewsOf(kind).length = 0;
  resetSettings();
  if (!isServer()) writeNextPageStorage(undefined);
}
