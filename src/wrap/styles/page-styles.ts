import { warnOnce } from '../../common/errors.js';
import { notify } from '../../common/listeners.js';
import type { Cleanup } from '../../common/types.js';
import { constructSheet } from './sheets.js';

const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/** A page's sheet is replaced when its text changes, so its copy never goes stale. */
const copies = new WeakMap<CSSStyleSheet, CSSStyleSheet>();

/** Constructed copies of the stylesheets of `doc` whose element matches `selector`. */
export const pageSheets = (doc: Document, selector: string): CSSStyleSheet[] =>
  [...doc.styleSheets]
    .filter((sheet) => !sheet.disabled && (sheet.ownerNode as Element).matches(selector))
    .map((sheet) => copies.get(sheet) ?? copy(sheet, doc));

export function watchPageSheets(doc: Document, listener: () => void): Cleanup {
  observer ??= new MutationObserver((records) => {
    const nodes = records.flatMap(({ target, addedNodes, removedNodes }) => [
      target.parentNode,
      target,
      ...addedNodes,
      ...removedNodes,
    ]);
    if (nodes.some(isStyleNode)) notify(listeners);
  });
  observer.observe(doc, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['disabled'],
  });
  doc.addEventListener('load', onLoad, true);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    observer?.disconnect();
    doc.removeEventListener('load', onLoad, true);
  };
}

const isStyleNode = (node: unknown): boolean => !!node && 'sheet' in (node as Node);

function onLoad({ target }: Event): void {
  if (!isStyleNode(target)) return;
  // Its `@import`s have only now arrived.
  copies.delete((target as HTMLStyleElement).sheet!);
  notify(listeners);
}

function copy(original: CSSStyleSheet, doc: Document): CSSStyleSheet {
  const { href, ownerNode, media } = original;
  const css = readRules(original);
  // Rules read back from the CSSOM lose a `var()` shorthand that a longhand overrides, leaving `name: ;`.
  const isLossy = css === undefined || css.includes(': ;');
  // A constructed sheet ignores `@import`, so the original text needs those spelt out.
  const imports = (isLossy && readRules(original, true)) || '';
  const inline = isLossy && ownerNode?.textContent;
  const sheet = constructSheet(doc, inline ? imports + inline : (css ?? ''), media.mediaText);
  copies.set(original, sheet);
  if (isLossy && href) {
    fetch(href)
      .then((response) => (response.ok ? response.text() : Promise.reject(response)))
      .then((text) => sheet.replace(imports + rebase(text, href)))
      .catch(() => warnOnce(`pageStyles cannot read ${href}; serve it with CORS headers`));
  }
  return sheet;
}

/** Undefined for a sheet of another origin. */
function readRules(sheet: CSSStyleSheet, onlyImports = false): string | undefined {
  try {
    const texts = [...sheet.cssRules].map((rule) => {
      const { styleSheet, media } = rule as Partial<CSSImportRule>;
      if (styleSheet) return `@media ${media?.mediaText}{${readRules(styleSheet) ?? ''}}`;
      return onlyImports ? '' : rule.cssText;
    });
    return rebase(texts.join('\n'), sheet.href);
  } catch {
    return undefined;
  }
}

/** A constructed sheet resolves URLs against the document, not against the file that they came from. */
const rebase = (css: string, base: string | null): string =>
  base
    ? css.replace(
        /url\(\s*(['"]?)(?![\s'"#]|[a-z]+:)(.+?)\1\s*\)/gi,
        (_, __, url: string) => `url("${new URL(url, base)}")`,
      )
    : css;
