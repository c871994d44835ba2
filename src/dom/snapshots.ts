import { onePerPage } from '../common/page-state.js';
import { native } from './native.js';

// Turbo and htmx restore pages from copies of the DOM. A copy keeps our attribute but not its place in the
// set, which is how we tell that no call stands behind it.
const MARK = 'data-bridge';
const claimed = (): WeakSet<Element> => onePerPage('claimed', () => new WeakSet());

export function claim(element: Element): void {
  claimed().add(element);
  native(element).setAttribute(MARK, '');
}

export function unclaim(element: Element): void {
  claimed().delete(element);
  native(element).removeAttribute(MARK);
}

export const isClaimed = (element: Element): boolean => claimed().has(element);

export const isDeadCopy = (element: Element): boolean =>
  native(element).hasAttribute(MARK) && !isClaimed(element);
