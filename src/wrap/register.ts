import { describe, refuse, warnOnce } from '../common/errors.js';
import { isCustomTag } from '../common/names.js';
import { isServer, onePerPage } from '../common/page-state.js';

/** Registers the class that `wrap` makes of `source`, unless the tag is taken. */
export function register(tag: string, source: object, wrap: (label: string) => object): object {
  const label = `defineElement(${describe(tag)})`;
  if (!isCustomTag(tag)) refuse(`${label}: a tag is lower-case, starts with a letter and has a hyphen`);
  if (isServer()) return wrap(label);

  const sources = onePerPage('sources', () => new Map<string, object>());
  const first = customElements.get(tag);
  if (first) {
    if (sources.get(tag) !== source) warnOnce(`${label}: the tag is taken by another component, which stays`);
    return first;
  }
  const Element = wrap(label) as CustomElementConstructor;
  try {
    customElements.define(tag, Element);
  } catch (error) {
    // A few well-formed names are reserved for SVG and MathML.
    refuse(`${label}: ${String(error)}`);
  }
  sources.set(tag, source);
  return Element;
}
