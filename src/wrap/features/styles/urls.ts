import { cssTextOf, isAdoptable } from '../../../dom/sheets.js';

/** A `url()` with no scheme, that is no reference within the page. */
const RELATIVE_URL = /url\(\s*(["']?)(?![a-z][a-z\d+.-]*:|#|["'\s])(.+?)\1\s*\)/gi;

export const withAbsoluteUrls = (css: string, base: string): string =>
  css.replace(RELATIVE_URL, (_, __, path: string) => `url("${new URL(path, base).href}")`);

/** The text of `sheet`, with URLs that lead to the same files from any other sheet. */
export function portableCssOf(sheet: CSSStyleSheet, doc: Document): string {
  const css = cssTextOf(sheet);
  return css.search(RELATIVE_URL) < 0 ? css : withAbsoluteUrls(css, baseUrlOf(sheet, doc));
}

/** A constructed sheet does not tell its `baseURL`, but a URL that it resolves does. Nothing hidden is fetched. */
function baseUrlOf(sheet: CSSStyleSheet, doc: Document): string {
  if (!isAdoptable(sheet, doc)) return sheet.href ?? doc.baseURI;
  const probe = doc.createElement('div');
  probe.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
  const rule = ':host{display:none!important;list-style-image:url(probe)!important}';
  const index = sheet.insertRule(rule, sheet.cssRules.length);
  doc.documentElement.append(probe);
  const url = /"(.+)"/.exec(getComputedStyle(probe).listStyleImage)?.[1];
  probe.remove();
  sheet.deleteRule(index);
  return new URL(url ?? '', doc.baseURI).href;
}
