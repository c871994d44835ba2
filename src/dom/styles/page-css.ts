import { pageDocument } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { makeSheet, updateAdopted } from '../fallbacks/sheets.js';

/** Styles the page without touching its markup, so that no snapshot or strict CSP is affected. */
export function addPageCss(css: string): Cleanup {
  const sheet = makeSheet(pageDocument(), css);
  updateAdopted(pageDocument(), (current) => [...current, sheet]);
  return () => updateAdopted(pageDocument(), (current) => current.filter((each) => each !== sheet));
}
