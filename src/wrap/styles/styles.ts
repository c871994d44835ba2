import type { ReactiveController } from 'lit';
import type { Cleanup } from '../../common/types.js';
import { lineage } from '../../vue/component.js';
import type { ElementOptions } from '../types.js';
import { pageSheets, watchPageSheets } from './page-styles.js';
import { sheetFor, type StyleSource } from './sheets.js';

const sources = new WeakMap<object, StyleSource[]>();

function stylesOf(component: object): StyleSource[] {
  let styles = sources.get(component);
  if (!styles)
    sources.set(component, (styles = lineage(component).flatMap((options) => options.styles ?? [])));
  return styles;
}

/** Keeps one element's sheets in cascade order: the page's, children's, their parents', the `styles` option. */
export class Styles implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #options: ElementOptions;
  /** The components rendered so far, each before its parent. */
  #components: object[] = [];
  #adopted: CSSStyleSheet[] = [];
  #stopWatching: Cleanup | undefined;

  constructor(host: HTMLElement, options: ElementOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** Call before each component's first render. */
  use(component: object, parent?: object): void {
    const order = this.#components;
    const at = order.indexOf(component);
    const parentAt = order.indexOf(parent!);
    if (at >= 0 && (at <= parentAt || parentAt < 0)) return;
    if (at >= 0) order.splice(at, 1);
    // Early releases of Vue 3.5 do not name the parent, and the front is before every parent.
    order.splice(Math.max(parentAt, 0), 0, component);
    if (order.length === 1 || stylesOf(component).length) this.#adopt();
  }

  /** Call when the component is destroyed. */
  forget(): void {
    this.#components = [];
  }

  hostConnected(): void {
    if (this.#options.pageStyles)
      this.#stopWatching ??= watchPageSheets(this.#host.ownerDocument, () => this.#adopt());
    // The element may be in another document or tree now.
    if (this.#components.length) this.#adopt();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  #adopt(): void {
    const { shadowRoot, ownerDocument: doc, localName, isConnected } = this.#host;
    if (!isConnected || !doc.defaultView) return;
    const { styles = [], pageStyles } = this.#options;
    const own = [...this.#components.flatMap(stylesOf), styles].flat();
    const sheets = own.map((source) => sheetFor(source, doc, shadowRoot ? undefined : localName));
    if (pageStyles && shadowRoot) sheets.unshift(...pageSheets(doc, pageStyles === true ? '*' : pageStyles));

    const root = shadowRoot ?? (this.#host.getRootNode() as Document | ShadowRoot);
    const present = [...root.adoptedStyleSheets];
    // In light DOM the root is shared with other elements: add to it, and take nothing away.
    if (!shadowRoot && sheets.every((sheet) => present.includes(sheet))) return;
    const foreign = present.filter((sheet) => !sheets.includes(sheet) && !this.#adopted.includes(sheet));
    root.adoptedStyleSheets = [...foreign, ...sheets];
    if (shadowRoot) this.#adopted = sheets;
  }
}
