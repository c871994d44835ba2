import type { Dictionary } from '../../../common/types.js';

const ISO_8601 = /^(\d{4}(?:-\d\d(?:-\d\d)?)?)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

function parseJson(text: string, wantArray: boolean): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return value === null || (typeof value === 'object' && Array.isArray(value) === wantArray)
      ? value
      : undefined;
  } catch {
    // The caller warns, with the tag and the attribute.
    return undefined;
  }
}

/** Accepts only ISO 8601. Browsers read other formats differently, and some turn 30 February into March. */
function parseDate(text: string): Date | undefined {
  const day = ISO_8601.exec(text)?.[1];
  const date = new Date(text);
  return day && !isNaN(+date) && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'false' ? false : word === 'true' || !text ? true : undefined;
}

/** Each gives undefined for text that is not of its type. */
const parsers: Dictionary<(text: string) => unknown> = {
  String: (text) => text,
  Number: (text) => (text.trim() && !isNaN(+text) ? +text : undefined),
  Boolean: parseBoolean,
  Date: (text) => parseDate(text.trim()),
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

/** Whether `text` makes a boolean attribute true, although its author probably meant false. */
export const looksFalse = (text: string): boolean => /^\s*(0|no|off|null|none|undefined)\s*$/i.test(text);
