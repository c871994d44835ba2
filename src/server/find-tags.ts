import { html as spec, parse, type DefaultTreeAdapterMap } from 'parse5';

import { isStylesheetLink } from '../common/markup.js';
import type { Dictionary } from '../common/types.js';
import { parseLean, type LeanElement } from './parse-lean.js';

type ParentNode = DefaultTreeAdapterMap['parentNode'];
type ChildNode = DefaultTreeAdapterMap['childNode'];
type Element = DefaultTreeAdapterMap['element'];

/** One of our tags, found in an HTML string. */
export interface FoundTag {
  readonly tag: string;
  readonly attrs: { name: string; value: string }[];
  /** The slots that its children fill. */
  readonly slots: string[];
  /** The slot that shows it, in the nearest of our tags around it. */
  readonly slot: string;
  /** The start tags of itself and of all that is around it. */
  context(): string;
  /** Where its start tag ends. */
  readonly offset: number;
  /** An earlier call of `renderElements` has already rendered it. */
  readonly isRendered: boolean;
  /** The tag is inside a table, but in no cell. A table in its light DOM would close that outer table. */
  readonly isBetweenCells?: boolean;
  /** Props and CSS that it gets from the request, and not from its attributes. */
  values?: Dictionary;
  css?: string;
  /** Those of our tags that are inside it. */
  readonly inner: FoundTag[];
}

export interface Page {
  readonly found: FoundTag[];
  readonly lang: string;
  /** Where the body's content starts. A fragment, which has no doctype and no `<body>`, has none. */
  body?: { readonly offset: number; readonly hasStartTag: boolean };
  /** The markup of each of its stylesheets. */
  readonly styles: string[];
}

const WITH_POSITIONS = { sourceCodeLocationInfo: true };

const isElement = (node: ChildNode): node is Element => 'tagName' in node;

export const attributeOf = ({ attrs }: Pick<FoundTag, 'attrs'>, name: string): string | undefined =>
  attrs.find((each) => each.name === name)?.value;

const isRendering = (node: ChildNode): boolean =>
  isElement(node) && (node.tagName === 'bridge-root' || isShadowRootTemplate(node));

const slotOf = (element: Element): string => attributeOf(element, 'slot') || 'default';

function startTagsDownTo(element: Element): string {
  let tags = '';
  for (let node: ParentNode | null = element; node && 'tagName' in node; node = node.parentNode)
    tags = `<${node.tagName}>${tags}`;
  return tags;
}

function slotsOf({ childNodes }: Element): string[] {
  const names = childNodes.flatMap((node) => {
    if (isElement(node)) return slotOf(node);
    return 'value' in node && node.value.trim() ? 'default' : [];
  });
  return [...new Set(names)];
}

const describeTag = (node: LeanElement, slot: string): FoundTag => ({
  tag: node.tagName,
  attrs: node.attrs,
  slots: slotsOf(node),
  slot,
  context: () => startTagsDownTo(node),
  offset: node.sourceCodeLocation!.startTag!.endOffset,
  isRendered: node.childNodes.some(isRendering),
  isBetweenCells: node.isBetweenCells,
  inner: [],
});

const isShadowRootTemplate = (node: Element): boolean =>
  node.tagName === 'template' && !!attributeOf(node, 'shadowrootmode');

/** Finds the wanted tags as a browser would. It skips comments, scripts, text areas, plain templates and SVG. */
export function findTags(html: string, isWanted: (tag: string) => boolean): Page {
  const { tree, contentOffset } = parseLean(
    html,
    (tag) => isWanted(tag) || tag === 'style' || tag === 'link',
  );
  const [root] = tree.childNodes.filter(isElement) as [Element];
  const page: Page = { found: [], lang: attributeOf(root, 'lang') ?? '', styles: [] };
  if (tree.mode !== spec.DOCUMENT_MODE.QUIRKS) page.body = { offset: contentOffset, hasStartTag: false };
  // This uses a list and no recursion, so that a deep page cannot overflow the call stack.
  const waiting = [{ node: root, siblings: page.found, slot: 'default', isInShadow: false }];
  while (waiting.length) {
    const { node, siblings, slot, isInShadow } = waiting.pop()!;
    const { tagName: tag, sourceCodeLocation: location } = node;
    let found: FoundTag | undefined;
    if (node.namespaceURI === spec.NS.HTML && location?.startTag) {
      if (tag === 'body') page.body = { offset: location.startTag.endOffset, hasStartTag: true };
      if (
        !isInShadow &&
        (tag === 'style' || (tag === 'link' && isStylesheetLink(attributeOf(node, 'rel') ?? '')))
      )
        page.styles.push(html.slice(location.startOffset, location.endOffset));
      if (isWanted(tag)) siblings.push((found = describeTag(node, slot)));
    }
    // Our own shadow roots are finished. Another library's may hold our tags.
    const isForeignRoot = isShadowRootTemplate(node) && !isWanted(node.parentNode!.nodeName);
    const { childNodes } = isForeignRoot ? (node as DefaultTreeAdapterMap['template']).content : node;
    for (const child of childNodes.filter(isElement).reverse())
      waiting.push({
        node: child,
        siblings: found?.inner ?? siblings,
        slot: found ? slotOf(child) : slot,
        isInShadow: isInShadow || isForeignRoot,
      });
  }
  return page;
}

/**
 * Whether a browser would keep all of `markup` inside the element `holder`, after the start tags `openTags`, and close
 * nothing else.
 */
export function staysInside(openTags: string, holder: string, markup: string): boolean {
  // Without a doctype, a `<table>` would not close a `<p>`.
  const context = `<!doctype html>${openTags}`;
  const html = `${context}<${holder}>${markup}</${holder}>.`;
  let parent: ParentNode = parse(html, WITH_POSITIONS);
  for (let last = parent.childNodes.at(-1); last && isElement(last); last = parent.childNodes.at(-1)) {
    // An end tag can close a form around it, and leave all the nodes where they are.
    if (last.sourceCodeLocation?.endTag) return false;
    parent = last;
  }
  const location = (parent.childNodes.at(-2) as Element | undefined)?.sourceCodeLocation;
  return location?.startOffset === context.length && location.endTag?.endOffset === html.length - 1;
}
