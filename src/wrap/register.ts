import { refuse, warnOnce } from '../common/errors.js';
import { isCustomTag } from '../common/names.js';
import { onePerPage } from '../common/page-state.js';
import { elementRegistry, isInHiddenFrame, isServer } from '../common/page.js';
import { supportInHiddenFrame } from '../dom/page/hidden-frame-tags.js';
import { definitionOf } from './assemble.js';

const SOURCE = Symbol.for('vue-element-bridge');

/** The classes that `defineElement` has made on a server, by tag. */
export const serverRegistry = (): Map<string, object> => onePerPage('server tags', () => new Map());

/** The tags whose `app` or `configureApp` has been replaced. The latest one may belong to any request. */
export const tagsWithChangingApp = (): Set<string> =>
  onePerPage('server tags with changing app', () => new Set());

function registerOnServer(tag: string, Element: object): void {
  const earlier = serverRegistry().get(tag);
  const optionOf = (Class: object, name: string): unknown => definitionOf(Class).options[name];
  if (earlier && ['app', 'configureApp'].some((name) => optionOf(earlier, name) !== optionOf(Element, name)))
    tagsWithChangingApp().add(tag);
  serverRegistry().set(tag, Element);
}

/** Registers the class that `wrap` makes of `source`, unless the tag is taken. */
export function register(tag: string, source: object, wrap: (label: string) => object): object {
  const label = `defineElement("${tag}")`;
  if (isServer()) {
    // The latest wins, since a development server runs an edited module again.
    const Element = wrap(label);
    if (isCustomTag(tag)) registerOnServer(tag, Element);
    return Element;
  }

  const first = elementRegistry().get(tag);
  if (first) {
    if ((first as { [SOURCE]?: object })[SOURCE] !== source)
      warnOnce(`${label}: the tag is taken by another component`);
    return first;
  }
  const Element = Object.assign(wrap(label) as CustomElementConstructor, { [SOURCE]: source });
  try {
    elementRegistry().define(tag, Element);
  } catch (cause) {
    const isBadName = (cause as Error | undefined)?.name === 'SyntaxError';
    const reason = isBadName
      ? 'the tag is not a valid custom element name'
      : `registering failed: ${String(cause)}`;
    refuse(`${label}: ${reason}`, cause);
  }
  if (isInHiddenFrame()) supportInHiddenFrame(tag);
  return Element;
}
