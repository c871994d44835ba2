import { onePerPage } from '../../common/page-state.js';
import { fromPrototype } from '../query/from-prototype.js';

// Turbo and htmx restore pages from copies of the DOM. A copy keeps our attribute but not its place in the
// set, which is how we tell that no call stands behind it.
export const CLAIM_MARK = 'data-bridge';
export const claimed = (): WeakSet<Element> => onePerPage('claimed', () => new WeakSet());

export function claim(element: Element): void {
  claimed().add(element);
  fromPrototype(element).setAttribute(CLAIM_MARK, '');
}

export const isClaimed = (element: Element): boolean => claimed().has(element);

export const isSnapshotCopy = (element: Element): boolean =>
  fromPrototype(element).hasAttribute(CLAIM_MARK) && !isClaimed(element);
