import { warnOnce } from '../common/errors.js';
import { prototypeMember } from '../dom/query/from-prototype.js';
import { isElement, parentNodeOf } from '../dom/query/tree.js';
import type { Controller, Host, Rendering } from './feature.js';

const WATCHER = Symbol('slot watcher');

type Watched = Node & { [WATCHER]?: SlotWatcher };

// One observer serves every element. It holds its nodes weakly, so there is nothing to undo.
let observer: MutationObserver | undefined;

const WHILE_EMPTY: MutationObserverInit = { childList: true };
/** `subtree` is for a child's `slot` attribute, and for text that a framework fills in later. */
export const CHILD_CHANGES: MutationObserverInit = {
  childList: true,
  subtree: true,
  characterData: true,
  attributeFilter: ['slot'],
};

export const slotNameOf = (node: Node): string => prototypeMember(node as Element, 'slot') || 'default';

/** `innerHTML` turns a server's declarative shadow root into a plain `<template>`. */
const isUnattachedRoot = (element: Element): boolean =>
  element.localName === 'template' && element.hasAttribute('shadowrootmode');

/** Comments and white space do not fill a slot. */
const isSlotContent = (node: Node): boolean =>
  isElement(node) ? !isUnattachedRoot(node) : node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();

/** The children that `record` may have brought, removed or changed, with their parent. */
export function changesIn({
  target,
  type,
  addedNodes,
  removedNodes,
}: MutationRecord): [parent: Node | null, children: Node[]] {
  return type === 'childList' ? [target, [...removedNodes, ...addedNodes]] : [parentNodeOf(target), [target]];
}

function onMutation(records: MutationRecord[]): void {
  for (const [parent, children] of records.map(changesIn))
    (parent as Watched | null)?.[WATCHER]?.childrenChanged(children);
}

/** Tracks which slots the page has filled, so that `$slots` can follow. */
export class SlotWatcher implements Controller {
  /** One child that fills each slot. While it does, no change to another child needs a search. */
  #examples: Map<string, Node> | undefined;

  constructor(readonly host: Host) {}

  willMount(): void {
    const { element } = this.host;
    (element as Watched)[WATCHER] = this;
    this.#watch();
    if (element.firstChild || this.#examples) this.note(element.childNodes);
  }

  willRender(_: Host, rendering: Rendering): void {
    this.#examples?.forEach((_node, name) => (rendering.slots ??= new Map()).set(name, this.contentOf(name)));
  }

  childrenChanged(children: Node[]): void {
    const wasEmpty = !this.#examples;
    if (this.note(children)) this.host.element.requestUpdate();
    if (wasEmpty) this.#watch();
  }

  /** Records children that were added, removed or changed. Returns whether the set of filled slots has changed. */
  protected note(children: Iterable<Node>): boolean {
    const examples = (this.#examples ??= new Map());
    let hasChanged = false;
    for (const child of children) {
      const name = slotNameOf(child);
      if (examples.has(name) || !this.#fills(child, name) || !this.#isAllowed(name)) continue;
      examples.set(name, child);
      hasChanged = true;
    }
    for (const [name, example] of examples) {
      if (this.#fills(example, name)) continue;
      const next = this.#findChildFor(name);
      if (next) examples.set(name, next);
      else hasChanged = examples.delete(name);
    }
    return hasChanged;
  }

  /** Where the children for that slot are. */
  protected parentFor(_name: string): Node | undefined {
    return this.host.element;
  }

  /** The render function of a slot. Undefined draws a native `<slot>`. */
  protected contentOf(_name: string): (() => object) | undefined {
    return undefined;
  }

  /** Observing a node again replaces its options. */
  #watch(): void {
    const { element } = this.host;
    (observer ??= new MutationObserver(onMutation)).observe(
      element,
      element.firstChild || this.#examples ? CHILD_CHANGES : WHILE_EMPTY,
    );
  }

  #fills(node: Node, name: string): boolean {
    return parentNodeOf(node) === this.parentFor(name) && slotNameOf(node) === name && isSlotContent(node);
  }

  #findChildFor(name: string): Node | undefined {
    for (const child of this.parentFor(name)?.childNodes ?? []) if (this.#fills(child, name)) return child;
  }

  #isAllowed(name: string): boolean {
    const { definition, element } = this.host;
    if (!definition.platform.isReservedSlot(name)) return true;
    warnOnce(
      `<${element.localName}>: Vue keeps the slot name "${name}" for itself, so that child is not shown`,
    );
    return false;
  }
}
