import { pageDocument } from '../../src/common/page.js';
import { originOf } from '../../src/dom/listen.js';
import { matches } from '../../src/dom/query/tree.js';
import { VIEW_SLOT } from '../shared/service-events.js';

/** Whether a mouse event is on a toast's words, or is a double click beside them. There the mouse selects. */
export function isOnText(event: Event): boolean {
  const isInTextArea = event.composedPath().some((node) => (node as Element).classList?.contains('text'));
  const origin = originOf(event);
  if (!isInTextArea || matches(origin, 'button, a[href]')) return false;
  const isInView = event.composedPath().some((node) => (node as Element).slot === VIEW_SLOT);
  const isDoubleClick = event.type !== 'pointerdown' && (event as MouseEvent).detail > 1;
  return (
    isDoubleClick ||
    (isInView ? isOverOwnText(origin, event as MouseEvent) : !matches(origin, '.text, .text > *'))
  );
}

/** We do not know the markup of the user's view, so there the words are measured. */
function isOverOwnText(element: Element, { clientX: x, clientY: y }: MouseEvent): boolean {
  const range = pageDocument().createRange();
  return [...element.childNodes].some((node) => {
    if (node.nodeType !== Node.TEXT_NODE) return false;
    range.selectNode(node);
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
    );
  });
}
