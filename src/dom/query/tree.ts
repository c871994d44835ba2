import { fromPrototype, prototypeMember } from './from-prototype.js';

export const isElement = (node: Node): node is HTMLElement =>
  prototypeMember(node, 'nodeType') === Node.ELEMENT_NODE;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  prototypeMember(node, 'nodeType') === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;

export const matches = (node: Node, selector: string): boolean =>
  isElement(node) && fromPrototype(node).matches(selector);

/** The parent node, or the host of a shadow root. */
export const parentOf = (node: Node): Node | null =>
  prototypeMember(node, 'parentNode') ?? (isShadowRoot(node) ? node.host : null);

/** `node` and everything above it as rendered: through slots, and out of shadow roots. */
export function ancestry(node: Node | null | undefined): Node[] {
  const nodes: Node[] = [];
  while (node) {
    nodes.push(node);
    node = prototypeMember(node as Element, 'assignedSlot') ?? parentOf(node);
  }
  return nodes;
}

export const isWithin = (node: Node | null | undefined, container: Node): boolean =>
  ancestry(node).includes(container);

/** The document and shadow roots around `node`. An observer has to watch each one separately. */
export const rootsAround = (node: Node | null): Node[] =>
  ancestry(node).filter((each) => !prototypeMember(each, 'parentNode'));

/** Every element below `parent`, also inside open shadow roots. */
export const descendants = (parent: ParentNode): Element[] =>
  [...fromPrototype(parent).querySelectorAll('*')].flatMap((element) => {
    const root = prototypeMember(element, 'shadowRoot');
    return root ? [element, ...descendants(root)] : [element];
  });

/** Repeats a question such as `activeElement` inside each open shadow root that it lands on. */
export function deepest(ask: (root: DocumentOrShadowRoot) => Element | null | undefined): HTMLElement | null {
  let element = ask(fromPrototype(document));
  while (element) {
    const root = prototypeMember(element, 'shadowRoot');
    const inner = root && ask(root);
    if (!inner || !isWithin(inner, root)) break;
    element = inner;
  }
  return (element ?? null) as HTMLElement | null;
}

/** Whether no style, its own or an ancestor's, keeps `node` from being drawn. It needs no layout. */
export const isRendered = (node: Node): boolean =>
  prototypeMember(node, 'isConnected') &&
  ancestry(node).every(
    (each) =>
      !isElement(each) ||
      (getComputedStyle(each).display !== 'none' && !matches(each, 'details:not([open])')),
  );
