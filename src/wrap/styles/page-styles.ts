import type { ReactiveController } from 'lit';
import { memo } from '../../common/memo.js';
import type { Binding } from '../binding.js';
import { constructSheet } from './sheets.js';

type StyleNode = HTMLStyleElement | HTMLLinkElement;

const connected = new Set<PageStyles>();
let observer: MutationObserver | undefined;

/** A `<style>` gets a new sheet when its text changes, so a copy never goes stale. */
const copies = new WeakMap<CSSStyleSheet, CSSStyleSheet>();

/** From the text if there is any, since rules read back from the CSSOM can lose a shorthand with `var()`. */
const copyOf = ({ sheet, ownerDocument, textContent, media }: StyleNode): CSSStyleSheet =>
  memo(copies, sheet!, () => constructSheet(ownerDocument, textContent || sheet!, media));

function onMutation(records: MutationRecord[]): void {
  const nodes = records.flatMap(({ target, addedNodes, removedNodes }) => [
    target.parentNode,
    target,
    ...addedNodes,
    ...removedNodes,
  ]);
  if (nodes.some((node) => node && 'sheet' in node)) for (const each of connected) each.mirror();
}

/** The `pageStyles` option: shows the page's stylesheets in a shadow root, as they come, change and go. */
export class PageStyles implements ReactiveController {
  readonly #binding: Binding;
  readonly #links = new Map<Node, ChildNode>();

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  hostConnected(): void {
    connected.add(this);
    observer ??= new MutationObserver(onMutation);
    observer.observe(this.#binding.element.ownerDocument, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    this.mirror();
  }

  hostDisconnected(): void {
    connected.delete(this);
    if (!connected.size) observer?.disconnect();
  }

  mirror(): void {
    const { element, definition, styles } = this.#binding;
    if (!element.shadowRoot) return;
    const { pageStyles } = definition.options;
    const selector = `:is(style,link[rel=stylesheet]):is(${pageStyles === true ? '*' : pageStyles})`;
    const nodes = [...element.ownerDocument.querySelectorAll<StyleNode>(selector)];

    // A file is linked again, not copied: the browser shares it, and knows its origin, imports and base URL.
    for (const [link, clone] of this.#links)
      if (!nodes.includes(link as StyleNode) && this.#links.delete(link)) clone.remove();
    for (const node of nodes) {
      if ('href' in node)
        memo(this.#links, node, () => element.renderRoot.appendChild(node.cloneNode() as ChildNode));
    }
    styles.adopt(nodes.filter((node) => node.sheet && !('href' in node)).map(copyOf));
  }
}
