import type { Host } from './binding.js';

// One observer serves every element. It holds its nodes weakly, so there is nothing to undo.
let observer: MutationObserver | undefined;
const watchers = new WeakMap<Node, Slots>();

export const slotNameOf = (node: Node): string => (node as Element).slot || 'default';

/** Comments and white space do not fill a slot. */
export const isSlotContent = (node: Node): boolean =>
  'slot' in node || ('wholeText' in node && !!node.nodeValue!.trim());

/** Tracks which slots the page has filled, so that `$slots` can follow. */
export class Slots {
  names: string[] = [];

  constructor(protected readonly host: Host) {
    this.watch(host);
  }

  /** Reads the children again. True if that changed the names. */
  refresh(): boolean {
    const before = this.names.join();
    this.names = this.findNames();
    return this.names.join() !== before;
  }

  protected findNames(): string[] {
    return this.host.firstChild
      ? [...new Set([...this.host.childNodes].filter(isSlotContent).map(slotNameOf))]
      : [];
  }

  protected watch(parent: HTMLElement): HTMLElement {
    watchers.set(parent, this);
    observer ??= new MutationObserver((records) => {
      const touched = records.flatMap(({ target }) => [
        watchers.get(target),
        watchers.get(target.parentNode!),
      ]);
      for (const slots of new Set(touched)) if (slots?.refresh()) slots.host.requestUpdate();
    });
    // `subtree` is for a child's `slot` attribute, and for text that a framework fills in later.
    observer.observe(parent, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['slot'],
    });
    return parent;
  }
}
