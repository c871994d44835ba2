// A class can be defined only in the registry of its own window. Where a sandbox runs an app in a hidden frame and
// draws it in the shell, some of the app's tags are created by the shell's document, which does not know our classes.
import { appDocument, elementRegistry } from '../../common/page.js';
import { rootOf } from '../query/tree.js';
import { createElement } from './create-element.js';
import { whenWindowCloses } from './frame.js';

const tags = new Set<string>();

/** Makes `tag`, which is defined in this hidden frame, work wherever the app creates or writes it. */
export function supportInHiddenFrame(tag: string): void {
  if (!tags.size) {
    createInFrame();
    const root = rootOf(appDocument().documentElement);
    const observer = new MutationObserver(upgradeParsedTags);
    observer.observe(root, { childList: true, subtree: true });
    whenWindowCloses(() => observer.disconnect());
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

/** Each element is tried once. One whose constructor throws stays undefined, and would otherwise be tried for ever. */
const tried = new WeakSet<Element>();

/**
 * Only the registry of an element's own document can upgrade it. So each element moves to the frame's document, and
 * back.
 */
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
