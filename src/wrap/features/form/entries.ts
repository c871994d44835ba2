// A control's value as a form submits it, and as the browser keeps it for restoring the form.
import { valueText } from '../../value-text.js';

export type FormState = string | File | FormData | null;

const JSON_MARK = 'json:';

const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof FileList;

function entryOf(item: unknown): string | Blob {
  if (item instanceof Blob) return item;
  return typeof item === 'boolean' ? String(item) : (valueText(item) ?? '');
}

function listed(items: Iterable<unknown>, name: string | undefined): FormData {
  const entries = new FormData();
  if (name) for (const item of items) entries.append(name, entryOf(item));
  return entries;
}

/** The value that the form submits. A boolean is submitted like a checkbox, and a list like a `<select multiple>`. */
export function submittedAs(value: unknown, name: string | undefined): FormState {
  if (typeof value === 'boolean') return value ? 'on' : null;
  if (value instanceof File) return value;
  if (value instanceof Blob) return listed([value], name);
  return isList(value) ? listed(value, name) : (valueText(value) ?? '');
}

export const isEmpty = (value: unknown): boolean =>
  value == null || value === false || value === '' || (isList(value) && ![...value].length);

/**
 * The state that the browser saves for restoring the form. It keeps the value's type. A date is saved as text, which
 * its prop parses.
 */
export function savedAs(value: unknown): FormState {
  if (value instanceof File) return value;
  if (isList(value) && [...value].some((item) => item instanceof File)) return listed(value, 'file');
  const isText = value instanceof Date || (typeof value === 'string' && !value.startsWith(JSON_MARK));
  if (isText || typeof value === 'bigint') return valueText(value);
  return JSON_MARK + JSON.stringify(value ?? null);
}

export function restoredFrom(state: FormState): unknown {
  if (state instanceof FormData) return state.getAll('file');
  return typeof state === 'string' && state.startsWith(JSON_MARK)
    ? JSON.parse(state.slice(JSON_MARK.length))
    : state;
}
