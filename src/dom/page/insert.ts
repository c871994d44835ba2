// A sandbox replaces `append` and `prepend`, and sends whatever is added to the page's body into the app that is
// running. Our elements belong to the page, so they go in beside a child, by methods that a sandbox leaves alone.
import { fromPrototype, prototypeMember } from '../query/from-prototype.js';

export function appendTo(parent: ParentNode, ...nodes: Node[]): void {
  const last = prototypeMember(parent, 'lastChild');
  if (last) fromPrototype(last).after(...nodes);
  else fromPrototype(parent).replaceChildren(...nodes);
}

export function prependTo(parent: ParentNode, node: Node): void {
  const first = prototypeMember(parent, 'firstChild');
  if (first) fromPrototype(first).before(node);
  else appendTo(parent, node);
}
