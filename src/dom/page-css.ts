import type { Cleanup } from '../common/types.js';

/** Styles the page without touching its markup, so that no snapshot or strict CSP is affected. */
export function addPageCss(css: string): Cleanup {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
