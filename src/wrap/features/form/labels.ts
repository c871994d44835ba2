import type { Cleanup } from '../../../common/types.js';
import { labelBy } from '../../../dom/fallbacks/forms.js';
import { fromPrototype } from '../../../dom/query/from-prototype.js';
import { isElement, matches, rootOf } from '../../../dom/query/tree.js';
import type { Field } from './fields.js';

const listeners = new Map<Element, () => void>();
let observer: MutationObserver | undefined;

/** Fields that have their name from us, as opposed to one of their own. */
const named = new WeakSet<Field>();

const holdsLabel = (node: Node): boolean =>
  matches(node, 'label') || (isElement(node) && !!fromPrototype(node).querySelector('label'));

/** A new `id` matters only to the element that has it, and to one with the same id, since a label takes the first. */
function concerns(element: Element, { target, oldValue }: MutationRecord): boolean {
  const ids = [oldValue, fromPrototype(target as Element).getAttribute('id')];
  return target === element || (!!element.id && ids.includes(element.id));
}

function onMutation(records: MutationRecord[]): void {
  const hasNewLabels = records.some(({ target, attributeName, addedNodes, removedNodes }) =>
    attributeName ? matches(target, 'label') : [...addedNodes, ...removedNodes].some(holdsLabel),
  );
  const newIds = records.filter(({ attributeName }) => attributeName === 'id');
  if (!hasNewLabels && !newIds.length) return;
  for (const [element, listener] of listeners)
    if (hasNewLabels || newIds.some((record) => concerns(element, record))) listener();
}

/** Calls `listener` when the labels of `element` may have changed. */
export function watchLabels(element: Element, listener: () => void): Cleanup {
  observer ??= new MutationObserver(onMutation);
  observer.observe(rootOf(element), {
    subtree: true,
    childList: true,
    attributeFilter: ['for', 'id'],
    attributeOldValue: true,
  });
  listeners.set(element, listener);
  return () => {
    listeners.delete(element);
    if (!listeners.size) observer!.disconnect();
  };
}

/** A label of the host element does not name the field inside it, so this links the field to the labels. */
export function nameField(field: Field | undefined, labels: NodeList): void {
  if (!field) return;
  if (!named.has(field) && (field.labels?.length || field.matches('[aria-label], [aria-labelledby]'))) return;
  named.add(field);
  labelBy(field, [...labels] as Element[]);
}
