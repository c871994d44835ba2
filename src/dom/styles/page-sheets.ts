// The page's own `<style>` and `<link>` elements.
import { runAll, subscribe } from '../../common/callbacks.js';
import { isStylesheetLink } from '../../common/markup.js';
import { memo } from '../../common/memo.js';
import type { Cleanup } from '../../common/types.js';
import { FALLBACK_STYLE, type SheetRoot } from '../fallbacks/sheets.js';
import { fromPrototype } from '../query/from-prototype.js';
import { isElement, matches, parentNodeOf } from '../query/tree.js';

export type StyleNode = HTMLStyleElement | HTMLLinkElement;

const STYLE_NODES = 'style, link';

const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/**
 * The style nodes of each root, cached until any of them changes. Without the cache, creating many elements would take
 * quadratic time.
 */
let cache = new WeakMap<SheetRoot, StyleNode[]>();

function touchesStyles({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const moved = [...addedNodes, ...removedNodes];
  return (
    [parentNodeOf(target), target, ...moved].some((node) => node && matches(node, STYLE_NODES)) ||
    moved.some((node) => isElement(node) && fromPrototype(node).querySelector(STYLE_NODES))
  );
}

function changed(): void {
  cache = new WeakMap();
  runAll(listeners);
}

const onMutation = (records: MutationRecord[]): unknown => records.some(touchesStyles) && changed();

/**
 * Setting `disabled` on a sheet or a `<style>` fires no event and changes no attribute. So we add a setter that
 * reports it.
 */
function watchDisabled(target: StyleNode | CSSStyleSheet | null): void {
  if (!target || Object.hasOwn(target, 'disabled')) return;
  const prototype: object = Object.getPrototypeOf(target);
  Object.defineProperty(target, 'disabled', {
    configurable: true,
    get: () => Reflect.get(prototype, 'disabled', target),
    set(value: boolean) {
      Reflect.set(prototype, 'disabled', value, target);
      changed();
    },
  });
}

function search(root: SheetRoot): StyleNode[] {
  const nodes = [...root.querySelectorAll<StyleNode>(STYLE_NODES)].filter((node) =>
    'rel' in node ? isStylesheetLink(node.rel) : !node.hasAttribute(FALLBACK_STYLE),
  );
  for (const node of nodes) {
    watchDisabled(node.sheet);
    if (node.localName === 'style') watchDisabled(node);
    // A `<link>` has no sheet until its file has loaded.
    else node.addEventListener('load', changed);
  }
  return nodes.filter(
    (node) => !node.disabled && !node.sheet?.disabled && (node.sheet || node.localName === 'link'),
  );
}

/** The enabled style nodes of `root`, in cascade order. Call it only while `watchPageStyles` is active. */
export const pageStyleNodes = (root: SheetRoot): StyleNode[] => memo(cache, root, search);

export function watchPageStyles(root: SheetRoot, listener: () => void): Cleanup {
  observer ??= new MutationObserver(onMutation);
  onMutation(observer.takeRecords());
  observer.observe(root, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['disabled', 'media', 'href', 'rel'],
  });
  const unsubscribe = subscribe(listeners, listener);
  return () => {
    unsubscribe();
    if (listeners.size) return;
    observer!.disconnect();
    cache = new WeakMap();
  };
}
