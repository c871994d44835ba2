export type StyleSource = string | CSSStyleSheet;

/** A constructed sheet belongs to one document, so each has its own cache. */
const caches = new WeakMap<Document, Map<StyleSource, CSSStyleSheet>>();

export const rulesText = (rules: Iterable<CSSRule>): string =>
  [...rules].map((rule) => rule.cssText).join('\n');

export function constructSheet(doc: Document, css: string, media?: string): CSSStyleSheet {
  const sheet = new doc.defaultView!.CSSStyleSheet({ media });
  sheet.replaceSync(css);
  return sheet;
}

/** The sheet for `source`, parsed once and shared. With a `lightTag`, `:host` means that tag. */
export function sheetFor(source: StyleSource, doc: Document, lightTag?: string): CSSStyleSheet {
  if (lightTag) {
    source = textOf(source).replace(
      /:host(?![\w-])(\()?/g,
      (_, open?: string) => lightTag + (open ? ':is(' : ''),
    );
  }
  let cache = caches.get(doc);
  if (!cache) caches.set(doc, (cache = new Map()));
  let sheet = cache.get(source);
  if (!sheet) {
    // A sheet that can be adopted as it is stays live for whoever made it.
    sheet =
      source instanceof doc.defaultView!.CSSStyleSheet && !source.ownerNode
        ? source
        : constructSheet(doc, textOf(source));
    cache.set(source, sheet);
    const lifted = documentRules(sheet.cssRules);
    if (lifted) doc.adoptedStyleSheets = [...doc.adoptedStyleSheets, constructSheet(doc, lifted)];
  }
  return sheet;
}

const textOf = (source: StyleSource): string =>
  typeof source === 'string' ? source : rulesText(source.cssRules);

/** Browsers ignore `@font-face` and `@property` in a shadow root. Enclosing conditions come along. */
function documentRules(rules: CSSRuleList): string {
  let css = '';
  for (const rule of rules) {
    const text = rule.cssText;
    if (/^@(font-face|property)/.test(text)) css += text;
    else if (text[0] === '@' && 'cssRules' in rule) {
      const inner = documentRules(rule.cssRules as CSSRuleList);
      if (inner) css += `${text.slice(0, text.indexOf('{'))}{${inner}}`;
    }
  }
  return css;
}
