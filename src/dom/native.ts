/**
 * `node` as the DOM defines it. A form has a property for each of its fields, and the document for each of its
 * forms and images, so `<input name="parentNode">` hides the real `parentNode`. Use this on nodes that are the page's.
 */
export const native = <Target extends Node>(node: Target): Target =>
  new Proxy(node, FROM_PROTOTYPE) as Target;

/** One member of `native(node)`, for loops. */
export const nativeMember = <Target extends Node, Name extends keyof Target>(
  node: Target,
  name: Name,
): Target[Name] => Reflect.get(Object.getPrototypeOf(node), name, node);

const FROM_PROTOTYPE: ProxyHandler<Node> = {
  get(node, name: keyof Node) {
    const member = nativeMember(node, name);
    return typeof member === 'function' ? member.bind(node) : member;
  },
};

/** Null until the parser has reached it. */
export const pageBody = (): HTMLElement | null => nativeMember(document, 'body');

export const pageRoot = (): HTMLElement => nativeMember(document, 'documentElement');
