// Reads CSS as text. A server has no CSSOM, and the browser's CSSOM drops `@import` from constructed sheets.

const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;

/** A comment, a string, a `url()`, an escape, the word `@import`, a run of plain text, or one character. */
const TOKEN = /* @__PURE__ */ new RegExp(
  String.raw`/\*[^]*?\*/|${STRING}|url\(\s*(?:${STRING}|[^)"']*)\s*\)|\\[^]|@import|[^{};"'/\\u@]+|[^]`,
  'gi',
);

const CONDITIONS =
  /^\s*(layer(?:\((.*?)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*([^]*)$/i;

export interface CssImport {
  readonly url: string;
  /** Its layer, `supports()` and media queries. */
  readonly conditions: string;
}

/** Splits `css` into tokens, without losing a character. */
export const tokensOf = (css: string): string[] => css.match(TOKEN) ?? [];

const isUrl = (token: string): boolean => /^url\(/i.test(token);

/** The text in a string or in a `url()`. */
const unwrap = (token: string): string =>
  (isUrl(token) ? token.slice(4, -1).trim() : token).replace(/^["']([^]*)["']$/, '$1');

/** Replaces each `url()` in `css`. A URL for which `change` returns undefined stays as it is. */
export const mapUrls = (css: string, change: (url: string) => string | undefined): string =>
  tokensOf(css)
    .map((token) => {
      const url = isUrl(token) && change(unwrap(token));
      return url ? `url("${url}")` : token;
    })
    .join('');

/** Cuts `css` into its imports and the text between them. */
export function splitAtImports(css: string): (string | CssImport)[] {
  if (!/@import/i.test(css)) return [css];
  const parts: (string | CssImport)[] = [];
  let statement: string[] | undefined;
  let text = '';
  for (const token of [...tokensOf(css), '']) {
    if (!statement && token.toLowerCase() === '@import') statement = [];
    else if (!statement) text += token;
    else if (token && token !== ';') statement.push(token.startsWith('/*') ? ' ' : token);
    else {
      const at = statement.findIndex((each) => each.trim());
      parts.push(text, { url: unwrap(statement[at] ?? ''), conditions: statement.slice(at + 1).join('') });
      [statement, text] = [undefined, ''];
    }
  }
  return [...parts, text];
}

/** Wraps the text of an imported file in the `@layer`, `@supports` and `@media` rules that its `@import` asked for. */
export function underConditions(css: string, conditions: string): string {
  const [, layer, layerName = '', supports, media] = CONDITIONS.exec(conditions)!;
  if (layer) css = `@layer ${layerName}{${css}}`;
  if (supports) css = `@supports ${supports}{${css}}`;
  return media ? `@media ${media}{${css}}` : css;
}

export const importRuleOf = ({ url, conditions }: CssImport): string => `@import url("${url}")${conditions};`;

/** A browser ignores an import that comes after a rule, so those that are left move to the front. */
export function withImportsFirst(css: string): string {
  const parts = splitAtImports(css);
  const imports = parts.filter((part) => typeof part !== 'string').map(importRuleOf);
  return imports.join('') + parts.filter((part) => typeof part === 'string').join('');
}
