// A copy of an element as it is drawn now, made of plain nodes with inline styles. It needs none of the page's CSS,
// runs no custom element, and loads no frame.
import { pageDocument } from '../../common/page.js';
import { isPopoverOpen } from '../fallbacks/top-layer.js';
import { createElement } from '../page/create-element.js';
import { fromPrototype, prototypeMember } from '../query/from-prototype.js';
import { isElement, matches } from '../query/tree.js';

const PROPERTIES = `display position inset z-index box-sizing width height margin padding overflow vertical-align float
  flex flex-flow order gap align-items justify-items align-content justify-content align-self justify-self
  grid-template-columns grid-template-rows grid-area border-top border-right border-bottom border-left border-radius
  background-color background-image background-size background-position background-repeat box-shadow opacity
  visibility transform translate rotate scale clip-path filter backdrop-filter mask-image mask-size object-fit color
  -webkit-text-fill-color font-family font-size font-weight font-style line-height letter-spacing direction text-align
  text-decoration text-transform text-overflow white-space overflow-wrap fill stroke stroke-width stroke-linecap
  stroke-linejoin stroke-dasharray stroke-dashoffset`;

/** Copying more would delay the close by more than the animation is worth. */
const MAX_ELEMENTS = 200;

const SHAPES = 'svg, g, path, circle, ellipse, line, polyline, polygon, rect';
const SHAPE_ATTRIBUTES =
  /^(viewBox|d|points|pathLength|transform|[cr]?[xy][12]?|r|width|height|(fill|clip)-rule)$/;

export function copyStyle(from: CSSStyleDeclaration, { style }: ElementCSSInlineStyle): void {
  for (const name of PROPERTIES.split(/\s+/)) style.setProperty(name, from.getPropertyValue(name));
}

/** The children as they are drawn: those of a shadow root, or those that a slot shows. */
function drawnChildren(element: Element): Node[] {
  const slotted = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  return slotted.length
    ? slotted
    : [...(prototypeMember(element, 'shadowRoot') ?? fromPrototype(element)).childNodes];
}

function emptyCopy(element: Element): HTMLElement | SVGElement {
  if (matches(element, 'br')) return createElement('br');
  if (matches(element, 'img'))
    return Object.assign(createElement('img'), { src: (element as HTMLImageElement).currentSrc });
  if (!matches(element, SHAPES)) return createElement('span');
  const shape = pageDocument().createElementNS(element.namespaceURI, element.localName) as SVGElement;
  for (const { name, value } of element.attributes)
    if (SHAPE_ATTRIBUTES.test(name)) shape.setAttribute(name, value);
  return shape;
}

function pseudoElementCopy(element: Element, name: string): HTMLElement[] {
  const style = getComputedStyle(element, name);
  if (!style.content.startsWith('"')) return [];
  const copy = Object.assign(createElement('span'), { textContent: style.content.slice(1, -1) });
  copyStyle(style, copy);
  return [copy];
}

function fieldText(element: Element): string[] | undefined {
  if (!matches(element, 'input, textarea')) return undefined;
  const { type, value } = element as HTMLInputElement;
  return /^(checkbox|radio|hidden|file)$/.test(type)
    ? []
    : [type === 'password' ? '•'.repeat(value.length) : value];
}

export interface StaticCopy {
  readonly node: HTMLElement | SVGElement;
  /** Call it once the copy is in the page. */
  restoreScrolling(): void;
}

/** Undefined if `root` is too large. */
export function staticCopyOf(root: Element): StaticCopy | undefined {
  const scrolled = new Map<Element, number>();
  let count = 0;

  function copyOf(node: Node): (Node | string)[] {
    if (!isElement(node))
      return prototypeMember(node, 'nodeType') === Node.TEXT_NODE ? [node.nodeValue!] : [];
    const style = getComputedStyle(node);
    // An open popover inside the element holds toasts. They stay in the page, so they are not copied.
    if (style.display === 'none' || (node !== root && isPopoverOpen(node)) || ++count > MAX_ELEMENTS)
      return [];
    const copy = emptyCopy(node);
    copyStyle(style, copy);
    // A button centres its text by itself, and a plain element does not.
    if (matches(node, 'button') && /block/.test(style.display)) copy.style.alignContent = 'center';
    if (/auto|scroll/.test(style.overflowY)) scrolled.set(copy, fromPrototype(node).scrollTop);
    const children = fieldText(node) ?? drawnChildren(node).flatMap(copyOf);
    copy.replaceChildren(
      ...pseudoElementCopy(node, '::before'),
      ...children,
      ...pseudoElementCopy(node, '::after'),
    );
    return [copy];
  }

  const [node] = copyOf(root) as HTMLElement[];
  if (!node || count > MAX_ELEMENTS) return undefined;
  return { node, restoreScrolling: () => scrolled.forEach((top, copy) => top && (copy.scrollTop = top)) };
}
