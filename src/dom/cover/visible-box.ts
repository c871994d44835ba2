import { pageDocument } from '../../common/page.js';
import { isModal, isPopoverOpen } from '../fallbacks/top-layer.js';
import { pageBody } from '../page/body.js';
import { fromPrototype, prototypeMember } from '../query/from-prototype.js';
import { selfAndAncestors, isElement } from '../query/tree.js';

export type Box = Omit<DOMRect, 'toJSON'>;

/** Returns a plain object, because Jest's DOM has no `DOMRect`. */
function boxBetween(left: number, top: number, right: number, bottom: number): Box {
  return { x: left, y: top, left, top, right, bottom, width: right - left, height: bottom - top };
}

/** The elements that draw `element`. With `display: contents` it has no box, and those are its children. */
export function drawnElements(element: Element): Element[] {
  const { display } = getComputedStyle(element);
  if (display !== 'contents') return display === 'none' ? [] : [element];
  const slotted = (element as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  const { children } = prototypeMember(element, 'shadowRoot') ?? fromPrototype(element);
  return (slotted.length ? slotted : [...children]).flatMap(drawnElements);
}

export const isInTopLayer = (element: Element): boolean =>
  isModal(element) || isPopoverOpen(element) || element === fromPrototype(pageDocument()).fullscreenElement;

/** The part of `element` that no ancestor cuts off. */
export function visibleBox(element: Element): Box {
  const boxes = drawnElements(element)
    .map(clippedBox)
    .filter(({ width, height }) => width && height);
  if (!boxes.length) return clippedBox(element);
  const [left, top] = (['left', 'top'] as const).map((side) => Math.min(...boxes.map((box) => box[side])));
  const [right, bottom] = (['right', 'bottom'] as const).map((side) =>
    Math.max(...boxes.map((box) => box[side])),
  );
  return boxBetween(left!, top!, right!, bottom!);
}

/** An ancestor cuts off a positioned element only if it is that element's containing block, or is around that. */
function contains(ancestor: CSSStyleDeclaration, position: string): boolean {
  if (ancestor.display === 'contents') return false;
  const holdsFixed = [ancestor.transform, ancestor.filter, ancestor.perspective].some(
    (value) => value && value !== 'none',
  );
  if (position === 'fixed') return holdsFixed;
  return position !== 'absolute' || holdsFixed || ancestor.position !== 'static';
}

function clippedBox(element: Element): Box {
  let { top, right, bottom, left } = fromPrototype(element).getBoundingClientRect();
  let inner = element;
  for (const node of selfAndAncestors(element).slice(1).filter(isElement)) {
    if (node === pageBody() || isInTopLayer(inner)) break;
    const style = getComputedStyle(node);
    if (!contains(style, getComputedStyle(inner).position)) continue;
    inner = node;
    if (style.display === 'inline') continue;
    const clip = fromPrototype(node).getBoundingClientRect();
    if (style.overflowX !== 'visible')
      [left, right] = [Math.max(left, clip.left), Math.min(right, clip.right)];
    if (style.overflowY !== 'visible')
      [top, bottom] = [Math.max(top, clip.top), Math.min(bottom, clip.bottom)];
  }
  return boxBetween(left, top, Math.max(left, right), Math.max(top, bottom));
}
