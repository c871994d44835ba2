import type { Host } from './binding.js';

const SLOTS = Symbol();

type Watched = Node & { [SLOTS]?: Slots };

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

export const slotNameOf = (node: Node): string => (node as Element).slot || 'default';

/** Comments and white space do not fill a slot. */
export const isSlotContent = (node: Node): boolean =>
  'slot' in node || ('wholeText' in node && !!node.nodeValue!.trim());

function onMutation(records: MutationRecord[]): void {
  const nodes = records.flatMap(({ target }) => [target, target.parentNode] as (Watched | null)[]);
  for (const slots of new Set(nodes.map((node) => node?.[SLOTS]))) {
    if (slots?.refresh()) slots.host.requestUpdate();
  }
}

/** Tracks which slots the page has filled, so that `$slots` can follow. */
export class Slots {
  names: string[] = [];

  constructor(readonly host: Host) {}

  /** Reads the children, and watches them from then on. True if that changed the names. */
  refresh(): boolean {
    const before = this.names.join();
    this.names = this.findNames();
    this.watch(this.host, this.host.firstChild ? ONCE_FILLED : WHILE_EMPTY);
    return this.names.join() !== before;
  }

  protected findNames(): string[] {
    return this.host.firstChild
      ? [...new Set([...this.host.childNodes].filter(isSlotContent).map(slotNameOf))]
      : [];
  }

  /** Observing a node again replaces its options. */
  protected watch(parent: HTMLElement & Watched, options = ONCE_FILLED): HTMLElement {
    parent[SLOTS] = this;
    (observer ??= new MutationObserver(onMutation)).observe(parent, options);
    return parent;
  }
}
