// Generates the code of the plugin's virtual modules.
import { readFileSync } from 'node:fs';
import { DEFAULT_OPTIONS, IMPORTED_STYLES } from '../common/build-keys.js';
import { failure } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import { ownAttributeOf, readDeclarations, UNREADABLE, type Declared } from './declarations.js';
import { asText } from './imported-css.js';
import type { Tag } from './tags.js';
import { defineElementCode } from './used-features.js';

const quote = JSON.stringify;

export interface Sources {
  readonly defaults: string | undefined;
  /** With it, only the features in use are imported. */
  readonly partsFile: string | undefined;
}

/** The module that gives a tag's component, with the CSS that it imports. A query would make it look like a `.vue` file. */
export const tagModuleId = ({ name }: Tag): string => `virtual:elements/tag/${name}`;

const preamble = (
  tags: Tag[],
  { defaults, partsFile }: Sources,
): string => `${defineElementCode(tags, defaults ? undefined : partsFile)}
${defaults ? `import defaults from ${quote(defaults)};` : 'const defaults = {};'}
const define = (tag, source, options) => defineElement(tag, source, { [Symbol.for(${quote(DEFAULT_OPTIONS)})]: defaults, ...options });`;

/** Vue's hot reload is how the elements hear of new CSS. */
const HOT = `if (import.meta.hot) {
  if (import.meta.hot.data.hasRun) globalThis.__VUE_HMR_RUNTIME__?.reload(component.__hmrId, component);
  import.meta.hot.data.hasRun = true;
  import.meta.hot.accept();
}`;

export function tagModule({ file }: Tag, css: string[], isHot: boolean): string {
  return `import component from ${quote(file)};
${css.map((id, index) => `import css${index} from ${quote(asText(id))};`).join('\n')}
component[Symbol.for(${quote(IMPORTED_STYLES)})] = [${css.map((_, index) => `css${index}`)}];
export default component;
${isHot ? HOT : ''}`;
}

function propsCode(declared: Declared): string {
  const props = [...declared.props].map(([name, types]) => {
    const attribute = ownAttributeOf(declared, name);
    const details = [
      types.length && `type: [${types}]`,
      attribute !== undefined && `attribute: ${quote(attribute)}`,
    ];
    return `${quote(name)}: { ${details.filter(Boolean)} }`;
  });
  return `props: { ${props} }`;
}

export function eagerModule(tags: Tag[], sources: Sources): string {
  const lines = tags.map((tag, index) => {
    const { name, file } = tag;
    // A production build keeps the types of an element's props, but not those of its models.
    const options = /defineModel\s*</.test(readFileSync(file, 'utf8'))
      ? propsCode(readDeclarations(file))
      : '';
    return `import component${index} from ${quote(tagModuleId(tag))};\ndefine(${quote(name)}, component${index}, { ${options} });`;
  });
  return [preamble(tags, sources), ...lines].join('\n');
}

/** A browser may remember that a module failed to load, so a later attempt asks for it under a new URL. */
const RETRYING = `function retrying(load) {
  let failures = 0;
  return () => load().catch((error) => {
    const [url] = /https?:\\S+/.exec(error.message) ?? [];
    if (!failures++ || !url || !(error instanceof TypeError)) throw error;
    return import(/* @vite-ignore */ url + (url.includes('?') ? '&' : '?') + 'attempt=' + failures);
  });
}`;

const isReadable = (value: unknown): boolean =>
  value !== UNREADABLE && (typeof value !== 'object' || Object.values(value!).every(isReadable));

export function lazyModule(tags: Tag[], sources: Sources): string {
  const lines = tags.map((tag) => {
    const { name, file } = tag;
    const declared = readDeclarations(file);
    const { form, shadow } = declared.element as Dictionary;
    if (declared.element === UNREADABLE || !isReadable({ form, shadow }))
      throw failure(
        `elements(): the "element" options of ${file} cannot be read, and a lazy tag needs "form" and "shadow" before it loads; write them as literals`,
      );
    const options = `{ ...${quote({ form, shadow })}, ${propsCode(declared)} }`.replace('...{}, ', '');
    return `define(${quote(name)}, retrying(() => import(${quote(tagModuleId(tag))})), ${options});`;
  });
  return [preamble(tags, sources), RETRYING, ...lines].join('\n');
}
