import { describe, refuse } from '../../common/errors.js';
import { appDocument, isInSandbox, pageDocument } from '../../common/page.js';
import { fromPrototype } from './from-prototype.js';

/** In a sandbox, a selector is first looked for in the sub-app, which the page's own queries may not reach. */
export const findElement = (selector: string): Element | null =>
  (isInSandbox() && appDocument().querySelector(selector)) ||
  fromPrototype(pageDocument()).querySelector(selector);

/** Resolves an element or a selector. `label` names the call and its option in the error. */
export function findTarget<Target extends Node>(label: string, target: Target | string): Target | Element {
  let found: Target | Element | null = null;
  try {
    found = typeof target === 'string' ? findElement(target) : target;
  } catch {
    // A malformed selector gets the same error as one that matches nothing.
  }
  return found && fromPrototype(found).isConnected
    ? found
    : refuse(
        `${label} must be an element in the page, or a selector that matches one; got ${describe(target)}`,
      );
}
