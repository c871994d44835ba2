// Builds the Custom Elements Manifest from the SFCs. The typings and the editor data are made from that manifest.
import { readFileSync } from 'node:fs';
import type { ComponentMeta } from 'vue-component-meta';
import { BUTTON_PROPS, FIELD_PROPS, INTERNALS_MEMBERS } from '../../common/form-members.js';
import { camelize, hyphenate } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import { ownAttributeOf, readDeclarations, type Declared } from '../declarations.js';
import type { Tag } from '../tags.js';
import { signatureText, typeText } from './type-text.js';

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
  members: (Typed & { kind: 'field'; readonly?: boolean })[];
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

/** What the element has beside its props. These are no attributes, and a template cannot set them. */
function exposedOf(meta: ComponentMeta, props: Named[]): (Typed & { readonly: true })[] {
  return meta.exposed
    .filter(
      ({ name }) => !/^[$_]/.test(name) && ![...props, ...meta.props].some((prop) => prop.name === name),
    )
    .map(({ name, description, schema }) => ({
      name,
      description,
      readonly: true,
      type: { text: signatureText(schema) },
    }));
}

function formMembersOf({ element }: Declared, props: Named[]): Typed[] {
  const { form } = element as Dictionary;
  if (form !== true && form !== 'button') return [];
  const fixed = (form === true ? INTERNALS_MEMBERS : ['form']).map((name) => [
    name,
    `ElementInternals['${name}']`,
  ]);
  if (form === true) fixed.push(['setCustomValidity', '(message: string) => void']);
  return [
    ...Object.entries(form === true ? FIELD_PROPS : BUTTON_PROPS).map(([name, type]) => ({
      name,
      type: { text: type.toLowerCase() },
    })),
    ...fixed.map(([name, text]) => ({ name: name!, type: { text: text! }, readonly: true })),
  ].filter(({ name }) => !props.some((prop) => prop.name === name));
}

/** `sharedCss` is a stylesheet whose `@cssprop` lines hold for this element too. */
export function describeElement(
  { name: tagName, file }: Tag,
  meta: ComponentMeta,
  sharedCss = '',
): ElementDescription {
  const source = readFileSync(file, 'utf8');
  const declared = readDeclarations(file);
  const fields = meta.props
    .filter(
      (prop) =>
        !declared.emits.some((name) => camelize(`on-${name}`) === camelize(prop.name)) ||
        declared.props.has(prop.name),
    )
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
  // The checker does not see events that the Options API lists by name alone.
  const unseen = declared.emits.filter(
    (name) => !meta.events.some((event) => camelize(event.name) === camelize(name)),
  );
  const events = [
    ...meta.events,
    ...unseen.map((name) => ({ name, description: '', schema: ['unknown'] })),
  ].map(({ name, description, schema }) => {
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
    members: [...fields, ...exposedOf(meta, fields), ...formMembersOf(declared, fields)].map((field) => ({
      kind: 'field',
      ...field,
    })),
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
