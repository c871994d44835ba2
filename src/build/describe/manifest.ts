// The SFCs are the source. The manifest is what every other description is made from.
import { readFileSync } from 'node:fs';
import type { ComponentMeta } from 'vue-component-meta';
import { camelize, hyphenate } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import { ownAttributeOf, readDeclarations } from '../declarations.js';
import type { Tag } from '../tags.js';
import { typeText } from './type-text.js';

interface Named {
  name: string;
  description?: string;
}

interface Typed extends Named {
  type: { text: string };
}

export interface ElementDescription extends Named {
  kind: 'class';
  customElement: true;
  tagName: string;
  members: (Typed & { kind: 'field' })[];
  attributes: (Typed & { fieldName: string })[];
  events: Typed[];
  slots: Named[];
  cssParts: Named[];
  cssProperties: Named[];
}

/** Lines such as `@csspart name - Description.`, for what the compiler cannot know. */
const tagged = (source: string, tag: string): Named[] =>
  [...source.matchAll(new RegExp(`@${tag} (\\S+) - (.+)`, 'g'))].map(([, name, description]) => ({
    name: name!,
    description,
  }));

/** `sharedCss` is a stylesheet whose `@cssprop` lines hold for this element too. */
export function describeElement(
  { name: tagName, file }: Tag,
  meta: ComponentMeta,
  sharedCss = '',
): ElementDescription {
  const source = readFileSync(file, 'utf8');
  const declared = readDeclarations(file);
  const fields = meta.props
    .filter((prop) => !prop.global && !prop.tags.some((tag) => tag.name === 'internal'))
    .map((prop) => ({
      name: prop.name,
      description: prop.description,
      type: { text: typeText(prop.schema).replace(/^undefined \| | \| undefined$/, '') },
      default: prop.default?.replaceAll('"', "'"),
    }));
  const model = fields.find(({ name }) => name === 'modelValue');
  if (model && !fields.some(({ name }) => name === 'value')) fields.push({ ...model, name: 'value' });

  const isArrayDetail = (declared.element as Dictionary).detail === 'array';
  const events = meta.events.map(({ name, description, schema }) => {
    const args = schema.map((each) => typeText(each));
    const detail = isArrayDetail || args.length > 1 ? `[${args.join(', ')}]` : (args[0] ?? 'null');
    const fired = tagged(source, 'fires').find((each) => each.name === name);
    return { name, description: description || fired?.description, type: { text: `CustomEvent<${detail}>` } };
  });

  return {
    kind: 'class',
    name: camelize(`-${tagName}-element`).replace(/\W/g, '_'),
    customElement: true,
    tagName,
    description:
      /^\s*<!--\s*(.+?)\s*(-->|$)/m.exec(source.slice(0, source.search(/<(script|template)/)))?.[1] ??
      meta.description,
    members: fields.map((field) => ({ kind: 'field', ...field })),
    attributes: fields.flatMap((field) => {
      const name = ownAttributeOf(declared, field.name) ?? hyphenate(field.name);
      return name ? { ...field, name, fieldName: field.name } : [];
    }),
    events,
    slots: meta.slots.map(({ name, description }) => ({ name: name === 'default' ? '' : name, description })),
    cssParts: tagged(source, 'csspart'),
    cssProperties: tagged(source + sharedCss, 'cssprop'),
  };
}

/** `module` is the file that registers the tags. */
export function manifestOf(declarations: ElementDescription[], module: string): object {
  const exports = declarations.map(({ name, tagName }) => ({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name, module },
  }));
  return {
    schemaVersion: '1.0.0',
    modules: [{ kind: 'javascript-module', path: module, declarations, exports }],
  };
}
