import { memo } from '../../../common/memo.js';
import { makeSheet, type Sheet } from '../../../dom/fallbacks/sheets.js';
import { documentOf } from '../../../dom/query/tree.js';
import type { Feature } from '../../feature.js';
import { Styles, type SheetMaker } from './controller.js';
import type { StyleSource } from './sources.js';

/** A constructed sheet belongs to one document, so each has its own cache. */
const caches = new WeakMap<Document, Map<StyleSource, Sheet[]>>();

const plainSheets: SheetMaker = (source, element) => {
  const doc = documentOf(element);
  return memo(
    memo(caches, doc, () => new Map()),
    source,
    () => [makeSheet(doc, source as string)],
  );
};

/** `styles` for CSS that was written for a shadow root, and so needs none of the adapting. */
export const plainStyles: Feature = { attach: () => new Styles(plainSheets) };
