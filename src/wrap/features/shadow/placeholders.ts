// A child for a named slot is moved away from its siblings. A comment keeps its place, and the child's `parentNode`
// and sibling members return those of the comment. So a framework that walks or patches the children finds them where
// it put them. Stencil does the same: https://github.com/stenciljs/core/issues/6043
import { pageDocument } from '../../../common/page.js';
import { fromPrototype, prototypeMember } from '../../../dom/query/from-prototype.js';
import { parentNodeOf } from '../../../dom/query/tree.js';

const placeholders = new WeakMap<Node, Comment>();
const children = new WeakMap<Node, { readonly child: Element; readonly holder: Node }>();

/** The child that `node` is the placeholder of, and the holder that we have put that child in. */
export const heldFor = (node: Node): ReturnType<typeof children.get> => children.get(node);

export const placeholderOf = (node: Node): Comment | undefined => placeholders.get(node);

/** The node that has the place of `node` among the page's children. Once the page has moved a child, that is itself. */
export function placeOf(node: Node): Node {
  const placeholder = placeholders.get(node);
  return placeholder && parentNodeOf(node) === children.get(placeholder)!.holder ? placeholder : node;
}

const forwardGetter = (name: 'parentNode' | 'nextSibling' | 'previousSibling'): PropertyDescriptor => ({
  configurable: true,
  get(this: Node) {
    return prototypeMember(placeOf(this), name);
  },
});

const forwardMethod = (name: 'before' | 'after' | 'replaceWith'): PropertyDescriptor => ({
  configurable: true,
  value(this: Element, ...nodes: (Node | string)[]) {
    const place = placeOf(this) as ChildNode;
    if (name === 'replaceWith' && place !== this) fromPrototype(this).remove();
    fromPrototype(place)[name](...nodes);
  },
});

const FORWARDED = {
  parentNode: /* @__PURE__ */ forwardGetter('parentNode'),
  nextSibling: /* @__PURE__ */ forwardGetter('nextSibling'),
  previousSibling: /* @__PURE__ */ forwardGetter('previousSibling'),
  before: /* @__PURE__ */ forwardMethod('before'),
  after: /* @__PURE__ */ forwardMethod('after'),
  replaceWith: /* @__PURE__ */ forwardMethod('replaceWith'),
};

/** Moves `child` into `holder`, in the order of the placeholders. */
export function hold(child: Element, holder: Element): void {
  const placeholder = pageDocument().createComment('');
  fromPrototype(child).replaceWith(placeholder);
  let next = placeholder.nextSibling;
  while (next && children.get(next)?.holder !== holder) next = prototypeMember(next, 'nextSibling');
  holder.insertBefore(child, next && children.get(next)!.child);
  placeholders.set(child, placeholder);
  children.set(placeholder, { child, holder });
  Object.defineProperties(child, FORWARDED);
}

/** Undoes `hold`. A child that is still in its holder goes where its placeholder is, even if that is nowhere. */
export function release(placeholder: Node): Element {
  const { child } = children.get(placeholder)!;
  const isHeld = placeOf(child) === placeholder;
  children.delete(placeholder);
  if (placeholders.get(child) === placeholder) {
    placeholders.delete(child);
    for (const name in FORWARDED) Reflect.deleteProperty(child, name);
  }
  if (isHeld) fromPrototype(child).remove();
  (placeholder as Comment).replaceWith(...(isHeld ? [child] : []));
  return child;
}

/** Methods for the host. They also work for a child that has been moved into a slot. */
export const SLOT_AWARE_METHODS = {
  insertBefore(this: Node, node: Node, next: Node | null): Node {
    const place = next && placeOf(next);
    return Node.prototype.insertBefore.call((place && parentNodeOf(place)) ?? this, node, place);
  },

  removeChild(this: Node, child: Node): Node {
    return Node.prototype.removeChild.call(parentNodeOf(child) ?? this, child);
  },

  replaceChild(this: Node, node: Node, child: Node): Node {
    if (node === child) return child;
    SLOT_AWARE_METHODS.insertBefore.call(this, node, child);
    return SLOT_AWARE_METHODS.removeChild.call(this, child);
  },
};
