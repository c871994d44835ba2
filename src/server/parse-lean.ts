// parse5 builds a whole tree, which takes seventy times the size of the page. This keeps only the nodes that we need.
import { defaultTreeAdapter, parse, type DefaultTreeAdapterMap } from 'parse5';
import { failure } from '../common/errors.js';

type ParentNode = DefaultTreeAdapterMap['parentNode'];
type ChildNode = DefaultTreeAdapterMap['childNode'];
type Element = DefaultTreeAdapterMap['element'];

/** Browsers stop nesting here too, and the parser's time grows with the square of the depth. */
const MAX_DEPTH = 512;

/** Our notes on a node. */
interface Marks {
  isOpen?: boolean;
  /** It is wanted, or holds a node that is. */
  isNeeded?: boolean;
  isWanted?: boolean;
  /** For a template's content. */
  host?: Element;
  /** Its start tag stands between the rows or cells of a table, from where the parser moves it. */
  isBetweenCells?: boolean;
}

export type LeanElement = Element & Marks;

interface LeanPage {
  readonly tree: DefaultTreeAdapterMap['document'];
  /** Where the first node of the body starts, or else the end of the text. */
  readonly contentOffset: number;
}

export class TooDeep extends Error {}

function markNeeded(start: ParentNode): void {
  for (
    let node: (ParentNode & Marks) | null | undefined = start;
    node && !node.isNeeded;
    node = node.host ?? (node as Element).parentNode
  )
    node.isNeeded = true;
}

/** The tree of `html`, with only the wanted elements, their children and their ancestors. Of all these, only a `<style>` knows where it ends. */
export function parseLean(html: string, isWanted: (tag: string) => boolean): LeanPage {
  const open: LeanElement[] = [];
  let contentOffset: number | undefined;

  function adopt(parent: ParentNode & Marks, child: ChildNode & Marks): void {
    const siblings: (ChildNode & Marks)[] = parent.childNodes;
    if (child.isNeeded) markNeeded(parent);
    for (
      let last = siblings.at(-1);
      last && !parent.isWanted && !last.isOpen && !last.isNeeded;
      last = siblings.at(-1)
    )
      siblings.pop();
  }

  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(tag, namespace, attrs) {
      const element: LeanElement = defaultTreeAdapter.createElement(tag, namespace, attrs);
      element.isWanted = isWanted(tag);
      // The parser may reopen `<head>` and `<body>`, so they are kept.
      element.isNeeded = element.isWanted || tag === 'head' || tag === 'body';
      const around = open.at(-1);
      element.isBetweenCells =
        !!around &&
        !/^(td|th|caption)$/.test(tag) &&
        (around.isBetweenCells || /^(table|tbody|thead|tfoot|tr)$/.test(around.tagName));
      return element;
    },
    appendChild(parent, child) {
      adopt(parent, child);
      defaultTreeAdapter.appendChild(parent, child);
    },
    insertBefore(parent, child, next) {
      if ((child as Marks).isNeeded) markNeeded(parent);
      defaultTreeAdapter.insertBefore(parent, child, next);
    },
    // Noting where each node starts and ends takes a third of the parser's time.
    setNodeSourceCodeLocation(node: LeanElement, location) {
      if (open[1]?.tagName === 'body') contentOffset ??= location?.startOffset;
      if (node.isNeeded) node.sourceCodeLocation = location;
    },
    getNodeSourceCodeLocation: (node: LeanElement) =>
      node.tagName === 'style' ? node.sourceCodeLocation : undefined,
    setTemplateContent(template, content) {
      defaultTreeAdapter.setTemplateContent(template, Object.assign(content, { host: template }));
    },
    onItemPush(element: LeanElement) {
      element.isOpen = true;
      if (open.push(element) > MAX_DEPTH)
        throw new TooDeep(
          failure(
            `renderElements(): the page is nested more than ${MAX_DEPTH} elements deep, and is left as it is`,
          ).message,
        );
    },
    onItemPop(element: LeanElement) {
      element.isOpen = false;
      const index = open.lastIndexOf(element);
      open.splice(index, index < 0 ? 0 : 1);
    },
  };
  const tree = parse(html, { sourceCodeLocationInfo: true, treeAdapter });
  return { tree, contentOffset: contentOffset ?? html.length };
}
