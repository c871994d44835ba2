// Describes the built-in elements to editors. The SFCs are the source; the manifest is what the converters read.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { getVsCodeCssCustomData, getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';
import { createChecker } from 'vue-component-meta';
import { ROOT } from './run.mjs';

const MODULE = 'dist/vue3/src/define.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The list's `headerElement` is described in `elements/header/Header.vue`. */
const ELEMENTS = /BUILT_INS = \[([^\]]+)/
  .exec(read('elements/index.ts'))[1]
  .match(/\w+(?=Element)/g)
  .map((name) => name[0].toUpperCase() + name.slice(1));

/** Lines such as `@csspart name - Description.`, for what the compiler cannot know. */
const tagged = (source, tag) =>
  [...source.matchAll(new RegExp(`@${tag} (\\S+) - (.+)`, 'g'))].map(([, name, description]) => ({
    name,
    description,
  }));

/** With a union's members spelt out, so that editors can offer them. */
function typeOf({ type, schema }) {
  const members = schema.kind === 'enum' && !type.startsWith('boolean') ? schema.schema : type.split(' | ');
  return {
    text: members
      .filter((member) => member !== 'undefined')
      .join(' | ')
      .replaceAll('"', "'"),
  };
}

function describeElement(checker, name) {
  const path = `elements/${name.toLowerCase()}/${name}.vue`;
  const source = read(path);
  const meta = checker.getComponentMeta(join(ROOT, path));
  const fields = meta.props
    .filter((prop) => !prop.global && !prop.tags.some((tag) => tag.name === 'internal'))
    .map((prop) => ({
      kind: 'field',
      name: prop.name,
      description: prop.description,
      type: typeOf(prop),
      default: prop.default?.replaceAll('"', "'"),
    }));
  const fired = tagged(source, 'fires');

  return {
    kind: 'class',
    name: `App${name}Element`,
    customElement: true,
    tagName: `app-${name.toLowerCase()}`,
    description: /^<!--\s*(.+)/.exec(source)[1],
    members: fields,
    attributes: fields.map(({ kind, ...field }) => ({
      ...field,
      name: field.name.replace(/[A-Z]/g, '-$&').toLowerCase(),
      fieldName: field.name,
    })),
    events: meta.events.map((event) => ({
      ...fired.find((each) => each.name === event.name),
      name: event.name,
      type: { text: 'CustomEvent' },
    })),
    slots: meta.slots.map((slot) => ({
      name: slot.name === 'default' ? '' : slot.name,
      description: slot.description,
    })),
    cssParts: tagged(source, 'csspart'),
    cssProperties: tagged(source + read('elements/shared/theme.css'), 'cssprop'),
  };
}

export function writeEditorData() {
  const checker = createChecker(join(ROOT, 'tsconfig.json'), { schema: true });
  const declarations = ELEMENTS.map((name) => describeElement(checker, name));
  const exports = declarations.map(({ name, tagName }) => ({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name, module: MODULE },
  }));
  const manifest = {
    schemaVersion: '1.0.0',
    modules: [{ kind: 'javascript-module', path: MODULE, declarations, exports }],
  };

  const files = {
    'custom-elements.json': JSON.stringify(manifest),
    'vscode.html-custom-data.json': getVsCodeHtmlCustomData(manifest, {}),
    'vscode.css-custom-data.json': getVsCodeCssCustomData(manifest, {}),
    'web-types.json': getWebTypesData(manifest, {}),
  };
  for (const [name, json] of Object.entries(files))
    writeFileSync(join(ROOT, 'dist', name), JSON.stringify(JSON.parse(json), null, 2));
}
