import { html as spec, parse, type DefaultTreeAdapterMap } from 'parse5';

type ParentNode = DefaultTreeAdapterMap['parentNode'];
type ChildNode = DefaultTreeAdapterMap['childNode'];
type Element = DefaultTreeAdapterMap['element'];

/** One of our tags in a text. */
export interface Found {
  readonly tag: string;
  readonly attributes: { name: string; value: string }[];
  /** The slots that its children fill. */
  readonly slots: string[];
  /** Where its start tag ends. */
  readonly offset: number;
  /** An earlier pass has been there. */
  readonly isRendered: boolean;
  /** Those of our tags that are inside it. */
  readonly inner: Found[];
}

export interface Page {
  readonly found: Found[];
  readonly lang: string;
  /** The markup of each of its stylesheets. */
  readonly styles: string[];
}

const isElement = (node: ChildNode): node is Element => 'tagName' in node;

const attributeOf = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((each) => each.name === name)?.value;

const isRendering = (node: ChildNode): boolean =>
  isElement(node) &&
  (node.tagName === 'bridge-root' || (node.tagName === 'template' && !!attributeOf(node, 'shadowrootmode')));

function slotsOf({ childNodes }: Element): string[] {
  const names = childNodes.flatMap((node) => {
    if (isElement(node)) return attributeOf(node, 'slot') || 'default';
    return 'value' in node && node.value.trim() ? 'default' : [];
  });
  return [...new Set(names)];
}

/** Finds them as a browser would, so not in comments, scripts, text areas, templates or SVG. */
export function findTags(html: string, isOurs: (tag: string) => boolean): Page {
  const page = { found: [] as Found[], lang: '', styles: [] as string[] };
  // Not by recursion, since a page may nest deeper than the stack does.
  const waiting: [ParentNode, Found[]][] = [[parse(html, { sourceCodeLocationInfo: true }), page.found]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node] = next;
    let [, siblings] = next;
    if ('tagName' in node && node.tagName === 'html') page.lang = attributeOf(node, 'lang') ?? '';
    if ('tagName' in node && node.namespaceURI === spec.NS.HTML && node.sourceCodeLocation?.startTag) {
      const { tagName: tag, attrs: attributes, sourceCodeLocation: location } = node;
      if (tag === 'style' || (tag === 'link' && attributeOf(node, 'rel') === 'stylesheet'))
        page.styles.push(html.slice(location.startOffset, location.endOffset));
      if (isOurs(tag)) {
        const isRendered = node.childNodes.some(isRendering);
        const found = {
          tag,
          attributes,
          slots: slotsOf(node),
          offset: location.startTag!.endOffset,
          isRendered,
          inner: [],
        };
        siblings.push(found);
        siblings = found.inner;
      }
    }
    for (const child of node.childNodes.filter(isElement).reverse()) waiting.push([child, siblings]);
  }
  return page;
}

/** Whether `markup`, which a component may have taken from anywhere by `v-html`, ends where its holder does. */
export function staysInside(markup: string, holder: string): boolean {
  const html = `<body><${holder}>${markup}</${holder}>`;
  const [, body] = (parse(html, { sourceCodeLocationInfo: true }).childNodes[0] as Element)
    .childNodes as Element[];
  return (body!.childNodes[0] as Element).sourceCodeLocation?.endTag?.endOffset === html.length;
}
