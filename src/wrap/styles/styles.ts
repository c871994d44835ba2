import { memo } from '../../common/memo.js';
import { lineage } from '../../vue/component.js';
import type { Binding } from '../binding.js';
import { sheetFor, type StyleSource } from './sheets.js';

const sources = new WeakMap<object, StyleSource[]>();

const stylesOf = (component: object): StyleSource[] =>
  memo(sources, component, () => lineage(component).flatMap((options) => options.styles ?? []));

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
    const { shadowRoot, ownerDocument, localName, isConnected } = element;
    this.#pageSheets = pageSheets;
    if (!isConnected || !ownerDocument.defaultView) return;
    const own = ([] as StyleSource[]).concat(
      ...this.components.map(stylesOf),
      definition.options.styles ?? [],
    );
    const sheets = pageSheets.concat(
      own.map((source) => sheetFor(source, ownerDocument, shadowRoot ? '' : localName)),
    );

    const root = shadowRoot ?? (element.getRootNode() as Document | ShadowRoot);
    // Reading the list is slow, and a shadow root that has only just been connected has none.
    const present = shadowRoot && !this.#adopted ? [] : [...root.adoptedStyleSheets];
    // In light DOM the root is shared with other elements: add to it, and take nothing away.
    if (!shadowRoot && sheets.every((sheet) => present.includes(sheet))) return;
    const foreign = present.filter((sheet) => !sheets.includes(sheet) && !this.#adopted?.includes(sheet));
    root.adoptedStyleSheets = foreign.concat(sheets);
    if (shadowRoot) this.#adopted = sheets;
  }
}
