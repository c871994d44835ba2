import type { Cleanup } from '../../common/types.js';
import { setAttribute } from '../attribute.js';
import { enforceInert } from '../fallbacks/inert.js';
import { fromPrototype } from '../query/from-prototype.js';
import { claim, isSnapshotCopy, unclaim } from '../lifecycle/snapshots.js';

/** Makes `element` busy and inert. The clean-up puts back what it had. */
export function markBusy(element: Element): Cleanup {
  freeSnapshotCopy(element);
  const ariaBusy = fromPrototype(element).getAttribute('aria-busy');
  const wasInert = fromPrototype(element).hasAttribute('inert');
  claim(element);
  setBusy(element, 'true', true);
  const stopEnforcing = enforceInert(element);
  return () => {
    stopEnforcing?.();
    unclaim(element);
    setBusy(element, ariaBusy, wasInert);
  };
}

/** Frees what a snapshot caught while it was busy: `element`, or something inside it. */
export function freeSnapshotCopies(element: Element): void {
  [element, ...fromPrototype(element).querySelectorAll('[aria-busy][inert]')].forEach(freeSnapshotCopy);
}

function freeSnapshotCopy(element: Element): void {
  if (!isSnapshotCopy(element)) return;
  unclaim(element);
  setBusy(element, null, false);
}

function setBusy(element: Element, ariaBusy: string | null, inert: boolean): void {
  setAttribute(element, 'aria-busy', ariaBusy);
  fromPrototype(element).toggleAttribute('inert', inert);
}
