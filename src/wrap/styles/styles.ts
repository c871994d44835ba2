import { memo } from '../../common/memo.js';
import { lineage } from '../../vue/component.js';
import type { Binding } from '../binding.js';
import { sheetFor, type StyleSource } from './sheets.js';

const sources = new WeakMap<object, StyleSource[]>();

const stylesOf = (component: object): StyleSource[] =>
  memo(sources, component, () => lineage(component).flatMap((options) => options.styles ?? []));

/** What others have adopted into `root`, and then `sheets`. */
const after = (
  root: DocumentOrShadowRoot,
  sheets: CSSStyleSheet[],
  dropped: CSSStyleSheet[],
): CSSStyleSheet[] =>
  root.adoptedStyleSheets
    .filter((sheet) => !sheets.includes(sheet) && !dropped.includes(sheet))
    .concat(sheets);

/** Keeps one element's sheets in cascade order: the page's, children's, their parents', the `styles` option. */
export class Styles {
  /** The components rendered so far, each before its parent. Emptied when they are destroyed. */
  components: object[] = [];
  readonly #binding: Binding;
  #pageSheets: CSSStyleSheet[] = [];
  #adopted: CSSStyleSheet[] | undefined;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  /** Call before each component's first render. */
  use(component: object, parent?: object): void {
    const order = this.components;
    const at = order.indexOf(component);
    const parentAt = order.indexOf(parent!);
    if (at >= 0 && (at <= parentAt || parentAt < 0)) return;
    if (at >= 0) order.splice(at, 1);
    // Early releases of Vue 3.5 do not name the parent, and the front is before every parent.
    order.splice(Math.max(parentAt, 0), 0, component);
    if (stylesOf(component).length) this.adopt();
  }

  adopt(pageSheets = this.#pageSheets): void {
    const { element, definition } = this.#binding;
    const { shadowRoot, ownerDocument } = element;
    this.#pageSheets = pageSheets;
    if (!element.isConnected || !ownerDocument.defaultView) return;
    const sheets = [...pageSheets];
    const add = (source: StyleSource): number =>
      sheets.push(sheetFor(source, ownerDocument, shadowRoot ? '' : element.localName));
    this.components.forEach((component) => stylesOf(component).forEach(add));
    if (definition.options.styles) [definition.options.styles].flat().forEach(add);

    if (shadowRoot) {
      // Reading the list is slow, and a shadow root that has only just been connected has none.
      shadowRoot.adoptedStyleSheets = this.#adopted ? after(shadowRoot, sheets, this.#adopted) : sheets;
      this.#adopted = sheets;
    } else {
      // The root is shared with other elements: add to it, and take nothing away.
      const root = element.getRootNode() as Document | ShadowRoot;
      if (!sheets.every((sheet) => root.adoptedStyleSheets.includes(sheet)))
        root.adoptedStyleSheets = after(root, sheets, []);
    }
  }
}
