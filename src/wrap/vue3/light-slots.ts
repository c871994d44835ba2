import type { Host } from '../binding.js';
import { isSlotContent, slotNameOf, Slots } from '../slots.js';

/** An element that takes no part in layout. */
export function passThrough(tag: string): HTMLElement {
  const element = document.createElement(tag);
  element.style.display = 'contents';
  return element;
}

/**
 * Slots without a shadow root. The component renders into the host's `renderRoot`; every other child is the
 * page's, and moves into a holder per slot, which the component's outlet then shows.
 */
export class LightSlots extends Slots {
  readonly holders = new Map<string, HTMLElement>();

  protected override findNames(): string[] {
    const { host, holders } = this;
    const root = (host as Host).renderRoot;
    if (root.parentNode !== host) {
      // Setting `textContent` or `innerHTML` took the root away, and meant to replace the content.
      for (const holder of holders.values()) holder.replaceChildren();
      host.append(root);
    }
    for (const [name, holder] of holders) {
      for (const child of [...holder.children]) if (slotNameOf(child) !== name) this.#hold(child);
    }
    for (const node of [...host.childNodes]) {
      if (node.nodeName !== root.nodeName) this.#hold(node);
      else if (node !== root) this.#salvage(node as Element);
    }
    return [...holders]
      .filter(([, holder]) => [...holder.childNodes].some(isSlotContent))
      .map(([name]) => name);
  }

  #hold(node: Node): void {
    const name = slotNameOf(node);
    let holder = this.holders.get(name);
    if (!holder) {
      this.holders.set(name, (holder = passThrough('bridge-slot')));
      this.watch(holder);
    }
    holder.append(node);
  }

  /** A clone of the element brings a dead copy of the rendering, with the page's nodes inside it. */
  #salvage(deadRoot: Element): void {
    for (const holder of deadRoot.querySelectorAll('bridge-slot')) {
      if (holder.closest(deadRoot.localName) === deadRoot)
        for (const node of [...holder.childNodes]) this.#hold(node);
    }
    deadRoot.remove();
  }
}
