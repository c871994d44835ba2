import { appGlobals, isInHiddenFrame, pageGlobals } from './page.js';
import type { Dictionary } from './types.js';

const KEY = Symbol.for('vue-element-bridge');

/**
 * The object that all copies of the library in the window `win` share. A micro-frontend's proxy of the window gives
 * the same one.
 */
export const sharedStateOf = (win: object): Dictionary => ((win as Record<symbol, Dictionary>)[KEY] ??= {});

/**
 * Some micro-frontends run an app's code in a hidden iframe. That app gets its own state, because its code stops
 * running when the iframe is removed.
 */
const sharedState = (): Dictionary => sharedStateOf(isInHiddenFrame() ? appGlobals() : pageGlobals());

/**
 * Returns a singleton that all copies of the library on the page share. The first copy to ask creates it. Other
 * releases use the same object, so add to its shape, but never change what is there.
 */
export function onePerPage<Value>(name: string, make: () => Value): Value {
  return (sharedState()[name] ??= make()) as Value;
}

/** What `onePerPage` has stored, if anything has asked for it. */
export const existingOnPage = <Value>(name: string): Value | undefined =>
  sharedState()[name] as Value | undefined;
