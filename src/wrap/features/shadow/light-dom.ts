import { soon } from '../../../common/callbacks.js';
import { memo } from '../../../common/memo.js';
import { createElement } from '../../../dom/page/create-element.js';
import { focusedElement, focusWithoutScroll } from '../../../dom/query/focus.js';
import { isWithin, parentNodeOf } from '../../../dom/query/tree.js';
import type { ElementBase, Host } from '../../feature.js';
import { serverStyleIn } from '../../server-state.js';
import { changesIn, CHILD_CHANGES, slotNameOf, SlotWatcher } from '../../slot-watcher.js';
import { outlet } from '../../vue3/outlet.js';
import type { Vue3Renderer } from '../../vue3/renderer.js';
import { SLOT_AWARE_METHODS, heldFor, hold, placeholderOf, placeOf, release } from './placeholders.js';

/** Takes `element` out of layout. */
function passThrough(element: HTMLElement): HTMLElement {
  element.style.display = 'contents';
  return element;
}

export function inLightDom(Base: ElementBase): ElementBase {
  class LightElement extends Base {
    createRenderRoot(): HTMLElement {
      const first = this.firstElementChild as HTMLElement | null;
      const isFromServer = first?.localName === 'bridge-root' && serverStyleIn(first);
      return passThrough(isFromServer ? first : createElement('bridge-root'));
    }
  }
  Object.assign(LightElement.prototype, SLOT_AWARE_METHODS);
  return LightElement;
}

/**
 * Slots without a shadow root. The component renders into the host's `renderRoot`. Every other child is the page's, and
 * moves into the default slot's holder, in its order. One for a named slot moves on to that slot's holder.
 */
export class LightSlots extends SlotWatcher {
  declare readonly host: Host<object, Vue3Renderer>;
  readonly #holders = new Map<string, HTMLElement>();
  /** Each element has its own observer, so that it can drop the records of its own moves. */
  readonly #observer = new MutationObserver(
    (records) => this.#sort(records) && this.host.element.requestUpdate(),
  );

  override willMount(): void {
    for (const parent of [this.host.element, ...this.#holders.values()])
      this.#observer.observe(parent, CHILD_CHANGES);
    this.#sort([]);
  }

  /** The children go back to the host, where a snapshot of the page finds them. */
  didUnmount(): void {
    this.#sort(this.#observer.takeRecords());
    const list = this.#holderOf('default');
    [...list.childNodes].filter(heldFor).forEach(release);
    for (const node of [...list.childNodes]) this.host.element.append(node);
    this.#observer.disconnect();
  }

  protected override contentOf(name: string): () => object {
    return () => outlet(this.host.renderer.vue, this.#holders.get(name));
  }

  protected override parentFor(name: string): Node | undefined {
    return this.#holders.get(name);
  }

  #holderOf(name: string): HTMLElement {
    return memo(this.#holders, name, () => {
      const holder = passThrough(createElement('bridge-slot'));
      this.#observer.observe(holder, CHILD_CHANGES);
      return name === 'default' ? Object.assign(holder, SLOT_AWARE_METHODS) : holder;
    });
  }

  /** Puts each child that has come or changed into its holder. True if that changed which slots are filled. */
  #sort(records: MutationRecord[]): boolean {
    // A move drops the focus. The holder is in its slot once this task's render is done.
    const focused = focusedElement();
    if (isWithin(focused, this.host.element)) soon(() => focusedElement() ?? focusWithoutScroll(focused));

    const list = this.#holderOf('default');
    const holders: (Node | null)[] = [...this.#holders.values()];
    const changed = records
      .map(changesIn)
      .flatMap(([parent, nodes]) => (holders.includes(parent) ? nodes : []));
    const nodes = [...new Set([...changed, ...this.#moveHostChildren(list)])];
    for (const node of nodes) if (holders.includes(parentNodeOf(node))) this.#adoptStray(node, list);
    const free = nodes.map((node) => {
      const placeholder = heldFor(node) ? node : placeholderOf(node);
      // Another element may have taken the child since.
      return placeholder && holders.includes(heldFor(placeholder)!.holder) ? release(placeholder) : node;
    });
    // Go from the last child to the first, so that `hold` finds each child's next sibling at once.
    for (const node of [...free].reverse())
      if (parentNodeOf(node) === list && slotNameOf(node) !== 'default')
        hold(node as Element, this.#holderOf(slotNameOf(node)));
    this.#observer.takeRecords();
    return this.note(free);
  }

  /** Moves the host's new children into `list`. Those before our root go to the start, and the others to the end. */
  #moveHostChildren(list: HTMLElement): Node[] {
    const { element } = this.host;
    const root = element.renderRoot as HTMLElement;
    const replaced: Node[] = [];
    if (root.parentNode !== element) {
      // Setting `textContent` or `innerHTML` took the root away, and meant to replace the content.
      replaced.push(...list.childNodes);
      list.replaceChildren();
      element.append(root);
    }
    const first = list.firstChild;
    let isBeforeRoot = true;
    const taken = [...element.childNodes].flatMap((node) => {
      if (node === root) isBeforeRoot = false;
      const nodes =
        node === root ? [] : node.nodeName === root.nodeName ? takeSlottedNodes(node as Element) : [node];
      return nodes.map((each) => list.insertBefore(each, isBeforeRoot ? first : null));
    });
    return [...replaced, ...taken];
  }

  /** `insertAdjacentHTML` on a held child puts the new node into that child's holder. */
  #adoptStray(node: Node, list: HTMLElement): void {
    if (parentNodeOf(node) === list || placeOf(node) !== node) return;
    const siblings = [...parentNodeOf(node)!.childNodes];
    const isHeld = (each: Node): boolean => placeOf(each) !== each;
    const next = siblings.slice(siblings.indexOf(node as ChildNode)).find(isHeld);
    const last = siblings.findLast(isHeld);
    list.insertBefore(node, next ?? last?.nextSibling ?? null);
  }
}

/**
 * A clone of the element contains a copy of the old rendering. This removes that copy, and returns the page's nodes
 * that were in it.
 */
function takeSlottedNodes(copiedRoot: Element): Node[] {
  copiedRoot.remove();
  const holders = [...copiedRoot.querySelectorAll('bridge-slot')].filter(
    (holder) => holder.closest('bridge-root') === copiedRoot,
  );
  return holders.flatMap((holder) => [...holder.childNodes]);
}
