import { runAll, soon } from '../../common/callbacks.js';
import { memo } from '../../common/memo.js';
import type { Cleanup } from '../../common/types.js';
import { isModal, showOnTop } from '../fallbacks/top-layer.js';
import { restoreAfterMorphs } from '../lifecycle/morphs.js';
import { isPageDialog } from '../other-modals/find-modals.js';
import { IN_PAGE_MODAL } from '../other-modals/placement.js';
import { isolateEvents } from '../other-modals/isolate-events.js';
import { appendTo } from '../page/insert.js';
import { borrowFocus, focusedElement, focusWithoutScroll } from '../query/focus.js';
import { fromPrototype } from '../query/from-prototype.js';
import { selfAndAncestors, isElement, isWithin, matches, parentNodeOf } from '../query/tree.js';
import { markBusy } from './busy.js';
import { fit } from './fit.js';
import { followElement } from './follow.js';
import { holdAttributes } from './hold-attributes.js';
import { drawnElements, isInTopLayer } from './visible-box.js';

const OVERLAY_CSS = `position:absolute;inset:0 auto auto 0;margin:0;padding:0;border:0;outline:0;background:none;
  overflow:hidden;pointer-events:auto;transition:none`;

/**
 * Lays `overlay` over `target`, which is busy and inert meanwhile. The overlay is the target's sibling:
 * as its child it would be inert too, and so unknown to screen readers. With `stopsPointerOnly`, the target
 * keeps the focus and the keyboard.
 */
export function cover(target: Element, overlay: HTMLElement, { stopsPointerOnly = false } = {}): Cleanup {
  const { zIndex } = getComputedStyle(target);
  overlay.style.cssText = OVERLAY_CSS;
  overlay.style.zIndex = String((Number(zIndex) || 0) + 10);
  overlay.slot = fromPrototype(outsideTable(target)).slot;
  if (!stopsPointerOnly) overlay.tabIndex = -1;

  const focused = focusedElement();
  const hadFocus = !stopsPointerOnly && isWithin(focused, target);
  const mark = (element: Element): Cleanup =>
    stopsPointerOnly ? holdAttributes(element, { 'aria-busy': 'true' }) : markBusy(element);

  let stopRestoring: Cleanup | undefined;
  function place(): void {
    // The overlay goes at the end. A morph pairs children by their position, so an overlay in the middle would shift
    // the later siblings.
    const parent = parentNodeOf(outsideTable(target))!;
    if (stopRestoring && parentNodeOf(overlay) === parent) return;
    stopRestoring?.();
    if (parentNodeOf(overlay) !== parent) appendTo(parent, overlay);
    stopRestoring = restoreAfterMorphs(overlay, () => appendTo(parent, overlay));
  }

  /** A modal ignores `inert` on its ancestors, so a modal inside the target has to be marked itself. */
  const busyModals = new Map<Element, Cleanup>();

  function update(): void {
    if (!fromPrototype(target).isConnected) return;
    place();
    const drawn = drawnElements(target);
    for (const modal of drawn.filter((each) => each !== target && isModal(each)))
      memo(busyModals, modal, mark);
    if (drawn.some(isInTopLayer)) showOnTop(overlay);
    // The overlay of a fixed target is fixed too. Otherwise a parent would clip the overlay, but not the target.
    const { position, borderRadius } = getComputedStyle(drawn.length === 1 ? drawn[0]! : target);
    Object.assign(overlay.style, { position: position === 'fixed' ? position : 'absolute', borderRadius });
    fit(overlay, target);
  }
  const stopFollowing = followElement(target, update, (node) => matches(node, overlay.localName));

  // A UI kit closes its modal on a press outside. The overlay is outside, so its events must not reach the kit.
  const coversModal = overlay.toggleAttribute(IN_PAGE_MODAL, isPageDialog(target));
  const stopIsolating = coversModal ? isolateEvents(overlay) : undefined;

  const returnFocus = stopsPointerOnly ? undefined : borrowFocus(overlay, hadFocus ? focused : null);
  if (hadFocus) focusWithoutScroll(overlay);
  const free = mark(target);

  return () => {
    runAll([stopFollowing, stopIsolating, free, ...busyModals.values(), returnFocus]);
    // Vue may be patching the parent now, and inserting before our marker. So the marker is removed a microtask later.
    if (stopRestoring) soon(stopRestoring);
  };
}

/** `target`, or the table that it is a part of. A table makes a cell of any child, even one out of the flow. */
const outsideTable = (target: Element): Element =>
  selfAndAncestors(target)
    .filter(isElement)
    .find((element) => !getComputedStyle(element).display.startsWith('table-')) ?? target;
