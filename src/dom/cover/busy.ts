import { runAll } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { setAttribute } from '../attribute.js';
import { enforceInert } from '../fallbacks/inert.js';
import { CLAIM_MARK, claimed, isClaimed, isSnapshotCopy } from '../lifecycle/snapshots.js';
import { fromPrototype } from '../query/from-prototype.js';
import { holdAttributes } from './hold-attributes.js';

/** Makes `element` busy and inert. */
export function markBusy(element: Element): Cleanup {
  freeSnapshotCopy(element);
  // One of our own elements is claimed already, and stays so afterwards.
  const wasClaimed = isClaimed(element);
  const stops = [
    holdAttributes(element, { 'aria-busy': 'true', inert: '', [CLAIM_MARK]: '' }),
    enforceInert(element),
  ];
  if (!wasClaimed) {
    claimed().add(element);
    stops.push(() => claimed().delete(element));
  }
  return () => runAll(stops);
}

/** Frees the elements in `parent` that a snapshot caught while they were busy. */
export function freeSnapshotCopies(parent: ParentNode): void {
  fromPrototype(parent).querySelectorAll('[aria-busy][inert]').forEach(freeSnapshotCopy);
}

function freeSnapshotCopy(element: Element): void {
  if (!isSnapshotCopy(element)) return;
  for (const name of ['aria-busy', 'inert', CLAIM_MARK]) setAttribute(element, name, null);
}
