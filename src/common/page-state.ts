export const isServer = (): boolean => typeof document === 'undefined';

/**
 * A value of which the page has one, however many copies of the library it loads. The first copy to ask
 * makes it, so other releases will call whatever is stored here: add to its shape, never change it.
 */
export function onePerPage<Value>(name: string, make: () => Value): Value {
  return (sharedValues()[name] ??= make()) as Value;
}

/** What `onePerPage` has stored, if anything has asked for it. */
export const existingOnPage = <Value>(name: string): Value | undefined =>
  sharedValues()[name] as Value | undefined;

function sharedValues(): Record<string, unknown> {
  const page = globalThis as unknown as Record<symbol, Record<string, unknown> | undefined>;
  return (page[Symbol.for('vue-element-bridge')] ??= {});
}
