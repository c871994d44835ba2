import { mapUrls } from '../../../common/css-text.js';
import { cssTextOf, isAdoptable, setAdopted } from '../../../dom/fallbacks/sheets.js';

/** It has no scheme, and is no reference within the page. */
const isRelative = (path: string | undefined): path is string =>
  !!path && !/^([a-z][a-z\d+.-]*:|#)/i.test(path);

/** `base` is asked only if there is a relative URL. */
export function withAbsoluteUrls(css: string, base: () => string): string {
  let known: string | undefined;
  return mapUrls(css, (path) => (isRelative(path) ? new URL(path, (known ??= base())).href : undefined));
}

/** The text of `sheet`, with URLs that lead to the same files from any other sheet. */
export const portableCssOf = (sheet: CSSStyleSheet, doc: Document): string =>
  withAbsoluteUrls(cssTextOf(sheet), () => baseUrlOf(sheet, doc));

/**
 * A constructed sheet does not expose its `baseURL`, so we let it resolve a test URL. The element is hidden, so
 * nothing is fetched.
 */
function baseUrlOf(sheet: CSSStyleSheet, doc: Document): string {
  if (!isAdoptable(sheet, doc)) return sheet.href ?? doc.baseURI;
  const probe = doc.createElement('div');
  setAdopted(probe.attachShadow({ mode: 'open' }), [sheet]);
  const rule = ':host{display:none!important;list-style-image:url(probe)!important}';
  const index = sheet.insertRule(rule, sheet.cssRules.length);
  doc.documentElement.append(probe);
  const url = /"(.+)"/.exec(getComputedStyle(probe).listStyleImage)?.[1];
  probe.remove();
  sheet.deleteRule(index);
  return new URL(url ?? '', doc.baseURI).href;
}
