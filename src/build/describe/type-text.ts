import type { PropertyMetaSchema } from 'vue-component-meta';

/** The types that need no import. */
const SELF_CONTAINED =
  /^(string|number|boolean|bigint|null|undefined|true|false|void|-?\d.*|".*"|Date|RegExp|URL|File|FileList|Blob|Node|\w*Element|(Mouse|Pointer|Keyboard|Focus|Input)?Event)$/;

/** A type written out in full, so that it needs none of the project's imports. A recursive type ends in `unknown`. */
export function typeText(schema: PropertyMetaSchema, around: string[] = []): string {
  const name = typeof schema === 'string' ? schema : schema.type;
  if (SELF_CONTAINED.test(name) && !name.includes(' | ')) return name.replace(/^"([^']*)"$/, "'$1'");
  // The usual way to suggest some values, and yet allow any.
  if (/^(string|number) & (\{\}|Record<never, never>)$/.test(name)) return `(${name})`;
  if (typeof schema === 'string' || around.includes(name) || around.length > 8) return 'unknown';
  const inner = (each: PropertyMetaSchema): string => typeText(each, [...around, name]);

  if (schema.kind === 'literal') return schema.value;
  if (schema.kind === 'event') return '((...args: never[]) => unknown)';
  if (schema.kind === 'object') {
    const members = Object.values(schema.schema ?? {});
    if (!members.length || /^(Map|Set|Promise)</.test(name)) return 'object';
    return `{ ${members.map((member) => `${JSON.stringify(member.name)}${member.required ? '' : '?'}: ${inner(member.schema)}`).join('; ')} }`;
  }
  const members = [...new Set((schema.schema ?? []).map(inner))];
  const union = members.join(' | ').replace('false | true', 'boolean') || 'unknown';
  return schema.kind === 'array' ? `readonly (${union})[]` : union;
}

/** Like `typeText`, but a function gets a type that can be called. */
export function signatureText(schema: PropertyMetaSchema): string {
  if (typeof schema === 'string' || schema.kind !== 'event') return typeText(schema);
  const result = /[:>] (\w+|Promise<\w+>)$/.exec(schema.type)?.[1] ?? '';
  const isPlain = SELF_CONTAINED.test(result.replace(/^Promise<(.+)>$/, '$1'));
  return `(...args: unknown[]) => ${isPlain ? result : 'unknown'}`;
}
