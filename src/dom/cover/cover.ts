import { runAll } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { markBusy } from './busy.js';
import { everyFrame } from '../fallbacks/layout.js';
import { isModal, isPopoverOpen, showOnTop } from '../fallbacks/top-layer.js';
import { fit } from './fit.js';
import { borrowFocus, focusedElement, focusQuietly } from '../query/focus.js';
import { GUEST } from '../other-modals/guest.js';
import { fromPrototype } from '../query/from-prototype.js';
import { isPageDialog } from '../other-modals/find-modals.js';
import { isolateEvents } from '../other-modals/isolate-events.js';
import { ancestry, isElement, isWithin } from '../query/tree.js';

const OVERLAY_CSS = `position:absolute;inset:0 auto auto 0;margin:0;padding:0;border:0;outline:0;background:none;
  overflow:hidden;pointer-events:auto;transition:none`;

/**
 * Lays `overlay` over `target`, which is busy and inert meanwhile. The overlay is the target's sibling:
 * as its child it would be inert too, and so unknown to screen readers.
 */
export function cover(target: Element, overlay: HTMLElement): Cleanup {
  const { zIndex, borderRadius } = getComputedStyle(target);
  overlay.style.cssText = OVERLAY_CSS;
  Object.assign(overlay.style, { zIndex: (Number(zIndex) || 0) + 10, borderRadius });
  overlay.slot = fromPrototype(outsideTable(target)).slot;
  overlay.tabIndex = -1;

  // No observer reports that an element has moved, so the overlay checks on each frame.
  const stopFollowing = everyFrame(() => {
    if (!fromPrototype(target).isConnected) return;
    placeAfter(outsideTable(target), overlay);
    if (isModal(target) || isPopoverOpen(target) || target === fromPrototype(document).fullscreenElement)
      showOnTop(overlay);
    fit(overlay, target);
  });

  // Beside a kit's modal is outside it, where a press would close it.
  const coversModal = overlay.toggleAttribute(GUEST, isPageDialog(target));
  const stopIsolating = coversModal ? isolateEvents(overlay) : undefined;

  const focused = focusedElement();
  const hadFocus = isWithin(focused, target);
  const returnFocus = borrowFocus(overlay, hadFocus ? focused : null);
  if (hadFocus) focusQuietly(overlay);
  const free = markBusy(target);

  return () => runAll([stopFollowing, stopIsolating, free, returnFocus]);
}

/** `target`, or the table that it is a part of. A table makes a cell of any child, even one out of the flow. */
const outsideTable = (target: Element): Element =>
  ancestry(target)
    .filter(isElement)
    .find((element) => !getComputedStyle(element).display.startsWith('table-')) ?? target;

/** The overlays of several cells follow one table, in any order. */
function placeAfter(neighbour: Element, overlay: HTMLElement): void {
  let previous = overlay.previousElementSibling;
  while (previous && previous !== neighbour && fromPrototype(previous).localName === overlay.localName)
    previous = previous.previousElementSibling;
  if (previous !== neighbour) fromPrototype(neighbour).after(overlay);
}
