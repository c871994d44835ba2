// A morph edits the page until it matches new HTML. That HTML never has our elements, so a morph would remove them.
import { unlessPageIsGone } from '../../common/callbacks.js';
import { pageDocument } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { listen } from '../listen.js';
import { appendTo } from '../page/insert.js';
import { fromPrototype } from '../query/from-prototype.js';
import { documentOf, matches, parentNodeOf } from '../query/tree.js';
import { builtInRegistry } from './connection.js';
import { isManaged } from './snapshots.js';

const MARKER = 'vue-element-bridge';
const BEFORE_MORPH = 'turbo:before-morph-element';

/** Turbo asks before it changes or removes an element: https://turbo.hotwired.dev/reference/events#page-refreshes */
export const skipTurboMorphs = (element: Element): Cleanup =>
  listen(element, BEFORE_MORPH, (event) => event.target === element && skipMorph(event));

/** The same for every element of `tag`, with one listener. */
export function skipTurboMorphsOf(tag: string): Cleanup {
  return listen(
    pageDocument(),
    BEFORE_MORPH,
    (event) => matches(event.target as Node, tag) && skipMorph(event),
    true,
  );
}

function skipMorph(event: Event): void {
  const element = event.target as Element;
  event.preventDefault();
  // Turbo has paired our element with one of the same tag in the new HTML, which it would now leave out.
  const { newElement } = (event as CustomEvent<{ newElement?: Element }>).detail;
  if (newElement) element.before(documentOf(element).importNode(newElement, true));
}

/**
 * Puts `element` back after a morph has removed it. Some morphs, such as Alpine's, fire no event that we could cancel.
 * We add a comment node to the parent to recognise them. `element.remove()` leaves the comment. Setting `innerHTML`
 * removes the comment and all of the page's elements. Only a morph removes the comment and keeps some elements.
 */
export function restoreAfterMorphs(element: Element, putBack: (parent: ParentNode) => void): Cleanup {
  const parent = parentNodeOf(element)!;
  let marker = addMarker(parent);

  const observer = new MutationObserver(
    unlessPageIsGone((records: MutationRecord[]) => {
      if (marker.data === MARKER && parentNodeOf(marker) === parent) return;
      const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
      const isMorph = [...fromPrototype(parent).children].some(
        (child) => !added.has(child) && !isOurElement(child),
      );
      if (isMorph && !element.isConnected) putBack(parent);
      marker = addMarker(parent);
    }),
  );
  observer.observe(parent, { childList: true });

  return () => {
    observer.disconnect();
    // A morph may have turned it into one of the page's comments.
    if (marker.data === MARKER) marker.remove();
  };
}

/** The target of a loader is also marked as managed, but it belongs to the page. */
const isOurElement = (element: Element): boolean =>
  builtInRegistry().connected.has(element as HTMLElement) && isManaged(element);

function addMarker(parent: ParentNode): Comment {
  const marker = pageDocument().createComment(MARKER);
  appendTo(parent, marker);
  return marker;
}
