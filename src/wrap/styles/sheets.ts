import { memo } from '../../common/memo.js';

export type StyleSource = string | CSSStyleSheet;

/** A constructed sheet belongs to one document, so each has its own cache. */
const caches = new WeakMap<Document, Map<StyleSource, CSSStyleSheet>>();

const cssOf = (source: StyleSource): string =>
  typeof source === 'string' ? source : [...source.cssRules].map((rule) => rule.cssText).join('');

export function constructSheet(doc: Document, source: StyleSource, media?: string): CSSStyleSheet {
  const sheet = new doc.defaultView!.CSSStyleSheet({ media });
  sheet.replaceSync(cssOf(source));
  return sheet;
}

/** The sheet for `source`, parsed once and shared. With a `lightTag`, `:host` means that tag. */
export function sheetFor(source: StyleSource, doc: Document, lightTag: string): CSSStyleSheet {
  if (lightTag)
    source = cssOf(source)
      .replace(/:host\(/g, `${lightTag}:is(`)
      .replace(/:host(?!-)/g, lightTag);
  return memo(
    memo(caches, doc, () => new Map()),
    source,
    () => {
      // A sheet that can be adopted as it is stays live for whoever made it.
      const sheet =
        source instanceof doc.defaultView!.CSSStyleSheet && !source.ownerNode
          ? source
          : constructSheet(doc, source);
      // Browsers ignore these two in a shadow root.
      const lifted = cssOf(sheet).match(/@(font-face|property)[^}]*}/g);
      if (lifted) doc.adoptedStyleSheets.push(constructSheet(doc, lifted.join('')));
      return sheet;
    },
  );
}
