export const isServer = (): boolean => typeof document === 'undefined';

/**
 * A value of which the page has one, however many copies of the library it loads. The first copy to ask
 * makes it, so other releases will call whatever is stored here: add to its shape, never change it.
 */
export function onePerPage<Value>(name: string, make: () => Value): Value {
  const page = globalThis as unknown as Record<symbol, Record<string, unknown> | undefined>;
  const values = (page[Symbol.for('vue-element-bridge')] ??= {});
  return (values[name] ??= make()) as Value;
}
