export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export const hyphenate = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** `value-change` gives `onValueChange`, the key under which Vue looks for a listener. */
export const listenerKey = (event: string): string => camelize(`on-${event}`);

export const isCustomTag = (tag: unknown): tag is string =>
  typeof tag === 'string' && /^(?=.*-)[a-z][-.\d_a-z\u00b7-\uffff]*$/.test(tag);
