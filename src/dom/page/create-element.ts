import { elementRegistry, isInHiddenFrame, pageDocument } from '../../common/page.js';

/** An element for the page. In a hidden frame, the page's document does not know the classes that we have defined. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag];
export function createElement(tag: string): HTMLElement;
export function createElement(tag: string): HTMLElement {
  const OwnClass = isInHiddenFrame() && elementRegistry().get(tag);
  return OwnClass ? new OwnClass() : pageDocument().createElement(tag);
}
