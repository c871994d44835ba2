// Stylesheets that are parsed once, and adopted by any number of roots.

export type Sheet = CSSStyleSheet;
export type SheetRoot = Document | ShadowRoot;

interface SheetOptions {
  media?: string;
  /** Changes the parsed rules. */
  edit?(sheet: CSSStyleSheet): void;
  /** Text that replaces `css` when it arrives. */
  later?: Promise<string>;
}

export function makeSheet(doc: Document, css: string, { media, edit, later }: SheetOptions = {}): Sheet {
  const sheet = new doc.defaultView!.CSSStyleSheet({ media });
  const fill = (text: string): void => {
    sheet.replaceSync(text);
    edit?.(sheet);
  };
  fill(css);
  void later?.then(fill);
  return sheet;
}

export const cssTextOf = (sheet: CSSStyleSheet): string =>
  [...sheet.cssRules].map(({ cssText }) => cssText).join('');

/** Whether `sheet` was constructed, and for this document. */
export const isAdoptable = (sheet: CSSStyleSheet, doc: Document): boolean =>
  sheet instanceof doc.defaultView!.CSSStyleSheet && !sheet.ownerNode && !sheet.ownerRule;

export function setAdopted(root: SheetRoot, sheets: Sheet[]): void {
  root.adoptedStyleSheets = sheets;
}

/** `change` may return the list that it was given, to change nothing. */
export function updateAdopted(root: SheetRoot, change: (current: Sheet[]) => Sheet[]): void {
  const current = [...root.adoptedStyleSheets];
  const next = change(current);
  if (next !== current) setAdopted(root, next);
}
