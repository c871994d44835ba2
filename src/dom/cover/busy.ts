import { runAll } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { setAttribute } from '../attribute.js';
import { enforceInert } from '../fallbacks/inert.js';
import { MANAGED_MARK, managedElements, isManaged, isSnapshotCopy } from '../lifecycle/snapshots.js';
import { fromPrototype } from '../query/from-prototype.js';
import { holdAttributes } from './hold-attributes.js';

/** Makes `element` busy and inert. */
export function markBusy(element: Element): Cleanup {
  restoreSnapshotCopy(element);
  // One of our own elements is already marked as managed, and must keep that mark afterwards.
  const wasManaged = isManaged(element);
  const stops = [
    holdAttributes(element, { 'aria-busy': 'true', inert: '', [MANAGED_MARK]: '' }),
    enforceInert(element),
  ];
  if (!wasManaged) {
    managedElements().add(element);
    stops.push(() => managedElements().delete(element));
  }
  return () => runAll(stops);
}

/** Makes elements usable again that were copied into a page snapshot while a loader covered them. */
export function restoreSnapshotCopies(parent: ParentNode): void {
  fromPrototype(parent).querySelectorAll('[aria-busy][inert]').forEach(restoreSnapshotCopy);
}

function restoreSnapshotCopy(element: Element): void {
  if (!isSnapshotCopy(element)) return;
  for (const name of ['aria-busy', 'inert', MANAGED_MARK]) setAttribute(element, name, null);
}
