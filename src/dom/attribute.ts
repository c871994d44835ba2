import { fromPrototype } from './query/from-prototype.js';

/** Sets an attribute, or removes it for null. */
export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) fromPrototype(element).removeAttribute(name);
  else fromPrototype(element).setAttribute(name, text);
}
