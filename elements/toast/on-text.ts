import { originOf } from '../../src/dom/listen.js';
import { matches } from '../../src/dom/query/tree.js';

/** Whether a mouse event is on a toast's words, or is a double click beside them. There the mouse selects. */
export function isOnText(event: Event): boolean {
  const isInTextArea = event.composedPath().some((node) => (node as Element).classList?.contains('text'));
  const origin = originOf(event);
  if (!isInTextArea || matches(origin, 'button, a[href]')) return false;
  const isDoubleClick = event.type !== 'pointerdown' && (event as MouseEvent).detail > 1;
  return isDoubleClick || !matches(origin, '.text, [part=title], [part=message]');
}
