/** A result of Lit's `html` tag, from any copy of Lit. */
interface Template {
  readonly strings: TemplateStringsArray;
  readonly values: unknown[];
}

/** A vnode of Vue 3, or of Vue 2. */
type VNode = { readonly shapeFlag: number } | { readonly isComment: boolean };

/** A vnode, or a function that gets Vue's `h` and returns one. Vue runs the function again when its state changes. */
export type VueContent = VNode | ((h: (type: unknown, ...rest: unknown[]) => VNode) => unknown);

/** What a call can show. Strings and numbers are always shown as text. */
export type Content = string | number | Node | Template | VueContent;
