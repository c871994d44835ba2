import { describe, refuse } from '../../common/errors.js';
import { fromPrototype } from './from-prototype.js';

/** Resolves an element or a selector. `label` names the call and its option in the error. */
export function findTarget<Target extends Node>(label: string, target: Target | string): Target | Element {
  let found: Target | Element | null = null;
  try {
    found = typeof target === 'string' ? fromPrototype(document).querySelector(target) : target;
  } catch {
    // A malformed selector gets the same error as one that matches nothing.
  }
  return found && fromPrototype(found).isConnected
    ? found
    : refuse(
        `${label} must be an element in the page, or a selector that matches one; got ${describe(target)}`,
      );
}
