// As it loads, lit-html creates a tree walker on `document`, and it resets the walker to `document` after each use.
// A sandbox's proxy is no node, so both would throw. This module runs just before lit-html, and has that walker take
// the real document in place of the proxy.
import { soon } from '../../common/callbacks.js';
import { appDocument, isInHiddenFrame, isInSandbox, pageDocument } from '../../common/page.js';

if (isInSandbox() && !isInHiddenFrame()) {
  const page = pageDocument();
  const proxy = appDocument();
  const realNode = (node: Node): Node => (node === proxy ? page : node);
  // The proxy reads its methods from the real document.
  page.createTreeWalker = (root, ...rest) => {
    const walker: TreeWalker = Object.getPrototypeOf(page).createTreeWalker.call(
      page,
      realNode(root),
      ...rest,
    );
    return Object.defineProperty(walker, 'currentNode', {
      get: () => Reflect.get(TreeWalker.prototype, 'currentNode', walker),
      set: (node: Node) => Reflect.set(TreeWalker.prototype, 'currentNode', realNode(node), walker),
    });
  };
  soon(() => Reflect.deleteProperty(page, 'createTreeWalker'));
}
