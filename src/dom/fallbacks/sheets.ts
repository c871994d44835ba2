// A constructed stylesheet is parsed once and shared by many roots. In a browser without them, each root gets a
// `<style>`.
import { memo } from '../../common/memo.js';
import { documentOf } from '../query/tree.js';

interface TextSheet {
  css: string;
  readonly media: string;
  /** Resolves when `css` has been replaced. */
  refilled?: Promise<unknown>;
}

export type Sheet = CSSStyleSheet | TextSheet;
export type SheetRoot = Document | ShadowRoot;

interface SheetOptions {
  media?: string;
  /** Changes the parsed rules. */
  edit?(sheet: CSSStyleSheet): void;
  /** Text that replaces `css` when it arrives. */
  later?: Promise<string>;
}

/** The attribute of each `<style>` that replaces a constructed sheet. */
export const FALLBACK_STYLE = 'data-bridge-sheet';

const fallbackStyles = new WeakMap<SheetRoot, Map<Sheet, HTMLStyleElement>>();

const canAdopt = (root: SheetRoot): boolean => 'adoptedStyleSheets' in root;

export function makeSheet(doc: Document, css: string, { media = '', edit, later }: SheetOptions = {}): Sheet {
  if (!canAdopt(doc)) {
    const sheet: TextSheet = { css: edited(doc, css, edit), media };
    sheet.refilled = later?.then((text) => (sheet.css = edited(doc, text, edit)));
    return sheet;
  }
  const sheet = new doc.defaultView!.CSSStyleSheet({ media });
  const fill = (text: string): void => {
    sheet.replaceSync(text);
    edit?.(sheet);
  };
  fill(css);
  void later?.then(fill);
  return sheet;
}

/**
 * Parses `css` in a temporary `<style>`, applies `edit`, and returns the new text. If a CSP blocks the `<style>`, the
 * text is unchanged.
 */
function edited(doc: Document, css: string, edit: SheetOptions['edit']): string {
  if (!edit) return css;
  const style = doc.head.appendChild(styleFor(doc, { css, media: 'not all' }));
  const { sheet } = style;
  if (sheet) edit(sheet);
  const text = sheet ? cssTextOf(sheet) : css;
  style.remove();
  return text;
}

function styleFor(doc: Document, sheet: TextSheet): HTMLStyleElement {
  const style = Object.assign(doc.createElement('style'), { textContent: sheet.css });
  style.setAttribute(FALLBACK_STYLE, '');
  if (sheet.media) style.setAttribute('media', sheet.media);
  void sheet.refilled?.then(() => (style.textContent = sheet.css));
  return style;
}

export const cssTextOf = (sheet: CSSStyleSheet): string =>
  [...sheet.cssRules].map(({ cssText }) => cssText).join('');

/** Whether `sheet` was constructed, and for this document. */
export const isAdoptable = (sheet: CSSStyleSheet, doc: Document): boolean =>
  canAdopt(doc) && sheet instanceof doc.defaultView!.CSSStyleSheet && !sheet.ownerNode && !sheet.ownerRule;

export const adoptedBy = (root: SheetRoot): Sheet[] =>
  canAdopt(root) ? [...root.adoptedStyleSheets] : [...(fallbackStyles.get(root)?.keys() ?? [])];

export function setAdopted(root: SheetRoot, sheets: Sheet[]): void {
  if (canAdopt(root)) return void (root.adoptedStyleSheets = sheets as CSSStyleSheet[]);
  const doc = documentOf(root);
  const parent = root === doc ? doc.head : root;
  const known = new Map(fallbackStyles.get(root));
  const styles = new Map(
    sheets.map((sheet) => [sheet, memo(known, sheet, () => styleFor(doc, sheet as TextSheet))]),
  );
  for (const [sheet, style] of known) if (!styles.has(sheet)) style.remove();
  parent.append(...styles.values());
  fallbackStyles.set(root, styles);
}

export function updateAdopted(root: SheetRoot, change: (current: Sheet[]) => Sheet[]): void {
  setAdopted(root, change(adoptedBy(root)));
}

/** Does nothing in a DOM whose rules are read-only. */
export const setSelector = (rule: CSSStyleRule, selector: string): void =>
  void Reflect.set(rule, 'selectorText', selector);
