import { runAll, subscribe } from '../../../common/callbacks.js';
import type { Cleanup } from '../../../common/types.js';
import { labelBy } from '../../../dom/fallbacks/forms.js';
import { fromPrototype } from '../../../dom/query/from-prototype.js';
import { isElement, matches, rootOf } from '../../../dom/query/tree.js';
import type { Field } from './fields.js';

const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Fields that have their name from us, as opposed to one of their own. */
const named = new WeakSet<Field>();

const holdsLabel = (node: Node): boolean =>
  matches(node, 'label') || (isElement(node) && !!fromPrototype(node).querySelector('label'));

const touchesLabels = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsLabel);

/** Calls `listener` when the labels in the tree of `element` may have changed. */
export function watchLabels(element: Element, listener: () => void): Cleanup {
  observer ??= new MutationObserver((records) => records.some(touchesLabels) && runAll(listeners));
  observer.observe(rootOf(element), { subtree: true, childList: true, attributeFilter: ['for', 'id'] });
  const unsubscribe = subscribe(listeners, listener);
  return () => {
    unsubscribe();
    if (!listeners.size) observer!.disconnect();
  };
}

/** A label of the element names nothing inside it, so the field is pointed at it. */
export function nameField(field: Field | undefined, labels: NodeList): void {
  if (!field) return;
  if (!named.has(field) && (field.labels?.length || field.matches('[aria-label], [aria-labelledby]'))) return;
  named.add(field);
  labelBy(field, [...labels] as Element[]);
}
