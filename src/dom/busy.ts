import type { Cleanup } from '../common/types.js';
import { setAttribute } from './attribute.js';
import { enforceInert } from './fallbacks/inert.js';
import { native } from './native.js';
import { claim, isDeadCopy, unclaim } from './snapshots.js';

/** Makes `element` busy and inert. The clean-up puts back what it had. */
export function markBusy(element: Element): Cleanup {
  freeDeadCopy(element);
  const ariaBusy = native(element).getAttribute('aria-busy');
  const wasInert = native(element).hasAttribute('inert');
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
export function freeDeadCopies(element: Element): void {
  [element, ...native(element).querySelectorAll('[aria-busy][inert]')].forEach(freeDeadCopy);
}

function freeDeadCopy(element: Element): void {
  if (!isDeadCopy(element)) return;
  unclaim(element);
  setBusy(element, null, false);
}

function setBusy(element: Element, ariaBusy: string | null, inert: boolean): void {
  setAttribute(element, 'aria-busy', ariaBusy);
  native(element).toggleAttribute('inert', inert);
}
