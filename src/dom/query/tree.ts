import { pageDocument, pageWindow } from '../../common/page.js';
import { pageRoot } from '../page/body.js';
import { fromPrototype, prototypeMember } from './from-prototype.js';

export const isElement = (node: Node): node is HTMLElement =>
  prototypeMember(node, 'nodeType') === Node.ELEMENT_NODE;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  prototypeMember(node, 'nodeType') === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;

export const matches = (node: Node, selector: string): boolean =>
  isElement(node) && fromPrototype(node).matches(selector);

/** Reads a member as the page's own `Node` defines it. A hidden frame's `Node` gives that frame's document. */
const nodeMember = <Name extends keyof Node>(node: Node, name: Name): Node[Name] =>
  Reflect.get(pageWindow().Node.prototype, name, node);

export const documentOf = (node: Node): Document => nodeMember(node, 'ownerDocument') ?? (node as Document);

/** The document or shadow root that `node` is in. */
export const rootOf = (node: Node): Document | ShadowRoot =>
  nodeMember(node, 'getRootNode').call(node) as Document | ShadowRoot;

/** While a sandbox runs its app, the parent of the root element is the sandbox's document, which is no real node. */
export const parentNodeOf = (node: Node): ParentNode | null =>
  node === pageRoot() ? pageDocument() : nodeMember(node, 'parentNode');

/** The parent node, or the host of a shadow root. */
export const parentOf = (node: Node): Node | null =>
  parentNodeOf(node) ?? (isShadowRoot(node) ? node.host : null);

/** The matches in the whole page. A sandbox limits the document's own queries to the app that is running. */
export const findAllInPage = (selector: string): HTMLElement[] => [
  ...pageRoot().querySelectorAll<HTMLElement>(selector),
];

/** `node` and its ancestors as they are rendered. The list goes through slots, and out of shadow roots. */
export function selfAndAncestors(node: Node | null | undefined): Node[] {
  const nodes: Node[] = [];
  while (node) {
    nodes.push(node);
    node = prototypeMember(node as Element, 'assignedSlot') ?? parentOf(node);
  }
  return nodes;
}

export const isWithin = (node: Node | null | undefined, container: Node): boolean =>
  selfAndAncestors(node).includes(container);

/** The document and shadow roots around `node`. An observer has to watch each one separately. */
export const rootsAround = (node: Node | null): Node[] =>
  selfAndAncestors(node).filter((each) => !parentNodeOf(each));

/** Every element below `parent`, also inside open shadow roots. */
export const descendants = (parent: ParentNode): Element[] =>
  [...fromPrototype(parent).querySelectorAll('*')].flatMap((element) => {
    const root = prototypeMember(element, 'shadowRoot');
    return root ? [element, ...descendants(root)] : [element];
  });

/**
 * Calls `ask` on the document, and again inside each open shadow root that the result has. Use it for members such as
 * `activeElement`.
 */
export function deepest(ask: (root: DocumentOrShadowRoot) => Element | null | undefined): HTMLElement | null {
  let element = ask(fromPrototype(pageDocument()));
  while (element) {
    const root = prototypeMember(element, 'shadowRoot');
    const inner = root && ask(root);
    if (!inner || !isWithin(inner, root)) break;
    element = inner;
  }
  return (element ?? null) as HTMLElement | null;
}

/** Whether no slot shows `element`. Chromium and Firefox give such an element no style at all, even in a closed root. WebKit gives it one. */
function isUnslotted(element: HTMLElement, display: string): boolean {
  const parent = parentNodeOf(element) as Element | null;
  const lacksSlot =
    !!parent && !!prototypeMember(parent, 'shadowRoot') && !prototypeMember(element, 'assignedSlot');
  // A DOM without layout has neither styles nor assigned slots.
  return (!display || lacksSlot) && pageRoot().clientWidth > 0;
}

function hidesContent(element: HTMLElement): boolean {
  const { display, contentVisibility } = getComputedStyle(element);
  return (
    display === 'none' ||
    isUnslotted(element, display) ||
    contentVisibility === 'hidden' ||
    matches(element, 'details:not([open])')
  );
}

/** Whether `node` is connected, and neither it nor an ancestor is hidden. */
export const isRendered = (node: Node): boolean =>
  prototypeMember(node, 'isConnected') &&
  !selfAndAncestors(node).some((each) => isElement(each) && hidesContent(each));
