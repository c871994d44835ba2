/** A result of Lit's `html` tag, from any copy of Lit. */
interface Template {
  readonly strings: TemplateStringsArray;
  readonly values: unknown[];
}

/** A vnode of Vue 3, or of Vue 2. */
type VNode = { readonly shapeFlag: number } | { readonly isComment: boolean };

/** A function is run again as its state changes, and is given Vue's `h`. */
export type VueContent = VNode | ((h: (type: unknown, ...rest: unknown[]) => VNode) => unknown);

/** What a call can show. Strings and numbers are always shown as text. */
export type Content = string | number | Node | Template | VueContent;
