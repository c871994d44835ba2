import type { Dictionary } from '../common/types.js';

function parseJson(text: string, wantArray: boolean): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return value === null || (typeof value === 'object' && Array.isArray(value) === wantArray)
      ? value
      : undefined;
  } catch {
    return undefined;
  }
}

/** Each gives undefined for text that is not of its type. */
const parsers: Dictionary<(text: string) => unknown> = {
  String: (text) => text,
  Number: (text) => (text.trim() && !isNaN(+text) ? +text : undefined),
  Boolean: (text) => (/^(true|false|)$/.test(text) ? text !== 'false' : undefined),
  Array: (text) => parseJson(text, true),
  Object: (text) => parseJson(text, false),
};

/** The value of the first declared type that accepts `text`, or undefined if none does. */
export function parseAttribute(text: string, types: string[]): unknown {
  for (const type of types) {
    const value = parsers[type]?.(text);
    if (value !== undefined) return value;
  }
  if (types.includes('Boolean')) return true;
  return types.length ? undefined : text;
}

/** The attribute text for `value`; null for no attribute. */
export function formatAttribute(value: unknown): string | null {
  if (value == null || value === false) return null;
  if (value === true) return '';

  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
