/** A result of Lit's `html` tag, from any copy of Lit. */
interface Template {
  readonly strings: TemplateStringsArray;
  readonly values: unknown[];
}

/** What a call can show. Strings and numbers are always shown as text. */
export type Content = string | number | Node | Template;
