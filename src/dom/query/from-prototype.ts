/**
 * `node` as the DOM defines it. A form has a property for each of its fields, and the document for each of its
 * forms and images, so `<input name="parentNode">` hides the real `parentNode`. Use this on nodes that are the page's.
 */
export const fromPrototype = <Target extends Node>(node: Target): Target =>
  new Proxy(node, FROM_PROTOTYPE) as Target;

/** Reads one member as `fromPrototype(node)` would. It is faster, because it creates no proxy. */
export const prototypeMember = <Target extends Node, Name extends keyof Target>(
  node: Target,
  name: Name,
): Target[Name] => Reflect.get(Object.getPrototypeOf(node), name, node);

const FROM_PROTOTYPE: ProxyHandler<Node> = {
  get(node, name: keyof Node) {
    const member = prototypeMember(node, name);
    return typeof member === 'function' ? member.bind(node) : member;
  },
};
