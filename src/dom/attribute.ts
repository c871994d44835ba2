import { native } from './native.js';

/** Sets an attribute, or removes it for null. */
export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) native(element).removeAttribute(name);
  else native(element).setAttribute(name, text);
}
