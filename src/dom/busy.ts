import type { Cleanup } from '../common/types.js';
import { claim, isDeadCopy, unclaim } from './snapshots.js';

/** Makes `element` busy and inert. The clean-up puts back what it had. */
export function markBusy(element: Element): Cleanup {
  freeDeadCopy(element);
  const { ariaBusy } = element;
  const wasInert = element.hasAttribute('inert');
  claim(element);
  setBusy(element, 'true', true);
  return () => {
    unclaim(element);
    setBusy(element, ariaBusy, wasInert);
  };
}

/** Frees an element that a snapshot caught while it was busy. */
export function freeDeadCopy(element: Element): void {
  if (!isDeadCopy(element)) return;
  unclaim(element);
  setBusy(element, null, false);
}

function setBusy(element: Element, ariaBusy: string | null, inert: boolean): void {
  element.ariaBusy = ariaBusy;
  element.toggleAttribute('inert', inert);
}
