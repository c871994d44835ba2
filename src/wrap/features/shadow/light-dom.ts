import { soon } from '../../../common/callbacks.js';
import { memo } from '../../../common/memo.js';
import { createElement } from '../../../dom/page/create-element.js';
import { focusedElement, focusQuietly } from '../../../dom/query/focus.js';
import { isWithin } from '../../../dom/query/tree.js';
import type { ElementBase, Host } from '../../feature.js';
import { serverStyleIn } from '../../server-state.js';
import { isSlotContent, slotNameOf, SlotWatcher } from '../../slot-watcher.js';
import { outlet } from '../../vue3/outlet.js';
import type { Vue3Renderer } from '../../vue3/renderer.js';

/** Takes `element` out of layout. */
function passThrough(element: HTMLElement): HTMLElement {
  element.style.display = 'contents';
  return element;
}

export const inLightDom = (Base: ElementBase): ElementBase =>
  class extends Base {
    createRenderRoot(): HTMLElement {
      const first = this.firstElementChild as HTMLElement | null;
      const isFromServer = first?.localName === 'bridge-root' && serverStyleIn(first);
      return passThrough(isFromServer ? first : createElement('bridge-root'));
    }

    // Frameworks go on addressing the host for children that have moved on to their slots.
    override insertBefore<Child extends Node>(node: Child, next: Node | null): Child {
      return super.insertBefore.call(next?.parentNode ?? this, node, next) as Child;
    }

    override removeChild<Child extends Node>(child: Child): Child {
      return super.removeChild.call(child.parentNode ?? this, child) as Child;
    }
  };

/**
 * Slots without a shadow root. The component renders into the host's `renderRoot`; every other child is the
 * page's, and moves into a holder per slot, which the component's outlet then shows.
 */
export class LightSlots extends SlotWatcher {
  declare readonly host: Host<object, Vue3Renderer>;
  readonly holders = new Map<string, HTMLElement>();

  protected override contentOf(name: string): () => object {
    return () => outlet(this.host.renderer.vue, this.holders.get(name));
  }

  protected override findNames(): string[] {
    const { holders } = this;
    const host = this.host.element;
    const root = host.renderRoot;
    if (root.parentNode !== host) {
      // Setting `textContent` or `innerHTML` took the root away, and meant to replace the content.
      for (const holder of holders.values()) holder.replaceChildren();
      host.append(root);
    }
    for (const [name, holder] of holders) {
      for (const node of [...holder.childNodes]) if (slotNameOf(node) !== name) this.#hold(node);
    }
    for (const node of [...host.childNodes]) {
      if (node.nodeName !== root.nodeName) this.#hold(node);
      else if (node !== root) this.#salvage(node as Element);
    }
    return [...holders.keys()].filter((name) => [...holders.get(name)!.childNodes].some(isSlotContent));
  }

  #hold(node: Node): void {
    // A move drops the focus. The holder is in its slot once this task's render is done.
    const focused = focusedElement();
    if (isWithin(focused, node)) soon(() => focusedElement() ?? focusQuietly(focused));
    memo(this.holders, slotNameOf(node), () => this.watch(passThrough(createElement('bridge-slot')))).append(
      node,
    );
  }

  /** A clone of the element brings a dead copy of the rendering, with the page's nodes inside it. */
  #salvage(deadRoot: Element): void {
    for (const holder of deadRoot.querySelectorAll('bridge-slot')) {
      if (holder.closest('bridge-root') === deadRoot)
        for (const node of [...holder.childNodes]) this.#hold(node);
    }
    deadRoot.remove();
  }
}
