import type { Cleanup } from '../../common/types.js';
import { makeSheet, updateAdopted } from '../fallbacks/sheets.js';

/** Styles the page without touching its markup, so that no snapshot or strict CSP is affected. */
export function addPageCss(css: string): Cleanup {
  const sheet = makeSheet(document, css);
  updateAdopted(document, (current) => [...current, sheet]);
  return () => updateAdopted(document, (current) => current.filter((each) => each !== sheet));
}
