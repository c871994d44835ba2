import { appGlobals, isInHiddenFrame, pageGlobals } from './page.js';
import type { Dictionary } from './types.js';

const KEY = Symbol.for('vue-element-bridge');

/** What the copies of the library in `win` share. A sandbox's proxy reads it from the real window. */
export const sharedStateOf = (win: object): Dictionary => ((win as Record<symbol, Dictionary>)[KEY] ??= {});

/** A hidden frame has its own state, because its code stops running when the frame is removed. */
const sharedState = (): Dictionary => sharedStateOf(isInHiddenFrame() ? appGlobals() : pageGlobals());

/**
 * A value of which the page has one, however many copies of the library it loads. The first copy to ask
 * makes it, so other releases will call whatever is stored here: add to its shape, never change it.
 */
export function onePerPage<Value>(name: string, make: () => Value): Value {
  return (sharedState()[name] ??= make()) as Value;
}

/** What `onePerPage` has stored, if anything has asked for it. */
export const existingOnPage = <Value>(name: string): Value | undefined =>
  sharedState()[name] as Value | undefined;
