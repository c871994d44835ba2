// A class can be defined only in the registry of its own window. Where a sandbox runs an app in a hidden frame and
// draws it in the shell, some of the app's tags are created by the shell's document, which does not know our classes.
import { appDocument, elementRegistry } from '../../common/page.js';
import { rootOf } from '../query/tree.js';
import { createElement } from './create-element.js';
import { whenWindowEnds } from './frame.js';

const tags = new Set<string>();

/** Sees to it that `tag`, which is defined in this hidden frame, works wherever the app creates or writes it. */
export function supportInHiddenFrame(tag: string): void {
  if (!tags.size) {
    createInFrame();
    const root = rootOf(appDocument().documentElement);
    const observer = new MutationObserver(upgradeParsedTags);
    observer.observe(root, { childList: true, subtree: true });
    whenWindowEnds(() => observer.disconnect());
  }
  tags.add(tag);
  upgradeParsedTags();
}

/** The element has to have its class from the start, or a framework would write its props as text attributes. */
function createInFrame(): void {
  const doc = appDocument();
  const original = doc.createElement.bind(doc);
  function value(tag: string, options?: ElementCreationOptions): HTMLElement {
    const element = original(tag, options);
    return tags.has(tag) && !element.matches(':defined') ? createElement(tag) : element;
  }
  Object.defineProperty(doc, 'createElement', { value, configurable: true, writable: true });
}

/** Each is tried once. One whose constructor throws stays undefined, and moving it would call this function again. */
const tried = new WeakSet<Element>();

/** An element is upgraded by the registry of the document that it is in, so each visits the frame's for a moment. */
function upgradeParsedTags(): void {
  for (const element of appDocument().querySelectorAll(
    `:is(${[...tags].map(CSS.escape).join()}):not(:defined)`,
  )) {
    if (tried.has(element)) continue;
    tried.add(element);
    const place = new Comment();
    element.replaceWith(place);
    new DocumentFragment().replaceChildren(element);
    elementRegistry().upgrade(element);
    place.replaceWith(element);
  }
}
