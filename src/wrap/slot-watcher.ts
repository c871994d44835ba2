import { warnOnce } from '../common/errors.js';
import { prototypeMember } from '../dom/query/from-prototype.js';
import { isElement, parentNodeOf } from '../dom/query/tree.js';
import type { Controller, Host, View } from './feature.js';

const WATCHER = Symbol('slot watcher');

type Watched = Node & { [WATCHER]?: SlotWatcher };

// One observer serves every element. It holds its nodes weakly, so there is nothing to undo.
let observer: MutationObserver | undefined;

const WHILE_EMPTY: MutationObserverInit = { childList: true };
/** `subtree` is for a child's `slot` attribute, and for text that a framework fills in later. */
const ONCE_FILLED: MutationObserverInit = {
  childList: true,
  subtree: true,
  characterData: true,
  attributeFilter: ['slot'],
};

const NO_NAMES: readonly string[] = [];

export const slotNameOf = (node: Node): string => prototypeMember(node as Element, 'slot') || 'default';

/** What `innerHTML` makes of a server's shadow root. */
const isUnattachedRoot = (element: Element): boolean =>
  element.localName === 'template' && element.hasAttribute('shadowrootmode');

/** Comments and white space do not fill a slot. */
export const isSlotContent = (node: Node): boolean =>
  isElement(node) ? !isUnattachedRoot(node) : node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();

function onMutation(records: MutationRecord[]): void {
  const nodes = records.flatMap(({ target }) => [target, parentNodeOf(target)] as (Watched | null)[]);
  for (const watcher of new Set(nodes.map((node) => node?.[WATCHER]))) {
    if (watcher?.refresh()) watcher.host.element.requestUpdate();
  }
}

/** Tracks which slots the page has filled, so that `$slots` can follow. */
export class SlotWatcher implements Controller {
  #names = NO_NAMES;

  constructor(readonly host: Host) {}

  willMount(): void {
    this.refresh();
  }

  willRender(_: Host, view: View): void {
    this.#names.forEach((name) => (view.slots ??= new Map()).set(name, this.contentOf(name)));
  }

  /** Reads the children, and watches them from then on. True if that changed the names. */
  refresh(): boolean {
    const { element } = this.host;
    const before = this.#names;
    const found = this.findNames();
    const names = (this.#names = found.length ? found.filter((name) => this.#isAllowed(name)) : NO_NAMES);
    this.watch(element, element.firstChild ? ONCE_FILLED : WHILE_EMPTY);
    return names.length !== before.length || names.some((name) => !before.includes(name));
  }

  protected findNames(): readonly string[] {
    const { element } = this.host;
    return element.firstChild
      ? [...new Set([...element.childNodes].filter(isSlotContent).map(slotNameOf))]
      : NO_NAMES;
  }

  /** Undefined is a native `<slot>`. */
  protected contentOf(_name: string): (() => object) | undefined {
    return undefined;
  }

  /** Observing a node again replaces its options. */
  protected watch(parent: HTMLElement & Watched, options = ONCE_FILLED): HTMLElement {
    parent[WATCHER] = this;
    (observer ??= new MutationObserver(onMutation)).observe(parent, options);
    return parent;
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
