const FRAGMENT_NODE = 11;

/** `node` and everything above it as rendered: through slots, and out of shadow roots. */
export function ancestry(node: Node | null | undefined): Node[] {
  const nodes: Node[] = [];
  while (node) {
    nodes.push(node);
    node = (node as Element).assignedSlot ?? parentOf(node);
  }
  return nodes;
}

/** The parent node, or the host of a shadow root. By type, since a `<form name="host">` gives the document one too. */
export const parentOf = (node: Node): Node | null | undefined =>
  node.parentNode ?? (node.nodeType === FRAGMENT_NODE ? (node as ShadowRoot).host : null);

export const isWithin = (node: Node | null, container: Node): boolean => ancestry(node).includes(container);

/** The document and shadow roots around `node`. An observer has to watch each one separately. */
export const rootsAround = (node: Node | null): Node[] => ancestry(node).filter((each) => !each.parentNode);

/** Repeats a question such as `activeElement` inside each open shadow root that it lands on. */
export function deepest(ask: (root: DocumentOrShadowRoot) => Element | null): HTMLElement | null {
  let element = ask(document);
  while (element?.shadowRoot) {
    const inner = ask(element.shadowRoot);
    if (!inner || inner === element) break;
    element = inner;
  }
  return element as HTMLElement | null;
}
