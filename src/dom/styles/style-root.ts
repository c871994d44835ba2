import { appDocument, isInHiddenFrame } from '../../common/page.js';
import type { SheetRoot } from '../fallbacks/sheets.js';
import { documentOf, rootOf } from '../query/tree.js';

/** Where the CSS of the app around `node` is: its document, or the shadow root in which a sandbox draws the app. */
export function styleRootOf(node: Node): SheetRoot {
  const appRoot = isInHiddenFrame() && appDocument().documentElement;
  return appRoot ? rootOf(appRoot) : documentOf(node);
}
