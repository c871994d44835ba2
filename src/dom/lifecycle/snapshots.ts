import { onePerPage } from '../../common/page-state.js';
import { fromPrototype } from '../query/from-prototype.js';

// Turbo and htmx restore a page from a snapshot, which is a copy of its DOM. An element that a call manages has this
// attribute, and is in a set. A copy has the attribute but is not in the set, so we can recognise it.
export const MANAGED_MARK = 'data-bridge';
export const managedElements = (): WeakSet<Element> => onePerPage('claimed', () => new WeakSet());

export function markManaged(element: Element): void {
  managedElements().add(element);
  fromPrototype(element).setAttribute(MANAGED_MARK, '');
}

export const isManaged = (element: Element): boolean => managedElements().has(element);

export const isSnapshotCopy = (element: Element): boolean =>
  fromPrototype(element).hasAttribute(MANAGED_MARK) && !isManaged(element);
