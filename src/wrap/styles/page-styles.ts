import type { ReactiveController } from 'lit';
import { memo } from '../../common/memo.js';
import type { Binding } from '../binding.js';
import { constructSheet } from './sheets.js';

type StyleNode = HTMLStyleElement | HTMLLinkElement;

const STYLE_NODES = 'style,link';

/** One for each connected element. */
const mirrors = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Kept until one comes or goes, since searching the page for each new element would be quadratic. */
let found = new WeakMap<Document, StyleNode[]>();

/** A `<style>` gets a new sheet when its text changes, so a copy never goes stale. */
const copies = new WeakMap<CSSStyleSheet, CSSStyleSheet>();

/** From the text if there is any, since rules read back from the CSSOM can lose a shorthand with `var()`. */
const copyOf = ({ sheet, ownerDocument, textContent, media }: StyleNode): CSSStyleSheet =>
  memo(copies, sheet!, () => constructSheet(ownerDocument, textContent || sheet!, media));

function touchesStyles({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const moved = [...addedNodes, ...removedNodes] as Partial<Element>[];
  return (
    [target.parentNode, target, ...moved].some((node) => node && 'sheet' in node) ||
    moved.some((node) => node.querySelector?.(STYLE_NODES))
  );
}

function onMutation(records: MutationRecord[]): void {
  if (!records.some(touchesStyles)) return;
  found = new WeakMap();
  for (const mirror of mirrors) mirror();
}

/** The `pageStyles` option: shows the page's stylesheets in a shadow root, as they come, change and go. */
export function pageStylesController({ element, definition, styles }: Binding): ReactiveController {
  const { pageStyles } = definition.options;
  const selector = `:is(style,[rel=stylesheet]):is(${pageStyles === true ? '*' : pageStyles})`;
  const clones = new Map<Node, ChildNode>();

  function mirror(): void {
    if (!element.shadowRoot) return;
    const all = memo(found, element.ownerDocument, (doc) => [
      ...doc.querySelectorAll<StyleNode>(STYLE_NODES),
    ]);
    const nodes = all.filter((node) => node.matches(selector));

    // A file is linked again, not copied: the browser shares it, and knows its origin, imports and base URL.
    for (const [link, clone] of clones)
      if (!nodes.includes(link as StyleNode) && clones.delete(link)) clone.remove();
    for (const node of nodes) {
      if ('href' in node)
        memo(clones, node, () => element.renderRoot.appendChild(node.cloneNode() as ChildNode));
    }
    styles.adopt(nodes.filter((node) => node.sheet && !('href' in node)).map(copyOf));
  }

  return {
    hostConnected() {
      observer ??= new MutationObserver(onMutation);
      onMutation(observer.takeRecords());
      observer.observe(element.ownerDocument, { childList: true, subtree: true, characterData: true });
      mirrors.add(mirror);
      mirror();
    },
    hostDisconnected() {
      mirrors.delete(mirror);
      if (mirrors.size) return;
      observer?.disconnect();
      found = new WeakMap();
    },
  };
}
