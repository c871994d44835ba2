/** A value as the text of an attribute or a form entry. Null for what has none. */
export function valueText(value: unknown): string | null {
  if (value == null || value === false) return null;
  if (value === true) return '';
  if (value instanceof Date) return value.toJSON();
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
