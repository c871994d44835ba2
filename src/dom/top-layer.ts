import type { Cleanup } from '../common/types.js';
import { focusedElement } from './focus.js';
import { listen } from './listen.js';
import { DISCONNECTED } from './presence.js';
import { ancestry, deepest, rootsAround } from './tree.js';

/** The slot by which our own modals take in a popover, so that the page's CSS still reaches it. */
const OVERLAY_SLOT = 'bridge-overlay';

const modalAround = (node: Node | null): Element | undefined =>
  ancestry(node).find((each): each is Element => each instanceof HTMLDialogElement && each.matches(':modal'));

/** The modal dialog that makes the rest of the page inert, even if it is in an open shadow root. */
export const topModal = (): Element | undefined =>
  modalAround(focusedElement()) ??
  modalAround(deepest((root) => root.elementFromPoint(0, 0))) ??
  [...document.querySelectorAll('dialog:modal')].pop();

/**
 * Keeps a popover above everything and usable. Outside the top modal it would be inert, so it follows
 * modals in and out. The clean-up takes it back to the body.
 */
export function keepOnTop(popover: HTMLElement, onMove: () => void): Cleanup {
  let active = true;

  const moveInto = (parent: Element, slot = ''): void => {
    if (popover.parentNode === parent) return;
    popover.slot = slot;
    parent.append(popover);
    onMove();
  };
  const place = (): void => {
    if (!active || !document.body) return;
    const modal = topModal();
    const outlet = modal?.querySelector(`slot[name=${OVERLAY_SLOT}]`);
    if (outlet) moveInto((outlet.getRootNode() as ShadowRoot).host, OVERLAY_SLOT);
    else moveInto(modal ?? document.body);
    // Showing it again raises it, which is needed only if something else is in the top layer.
    if (modal || document.querySelectorAll(':popover-open').length > 1) popover.togglePopover(false);
    if (!popover.matches(':popover-open')) popover.showPopover();
    // Neither events nor mutations leave a shadow root in which a modal opens or closes.
    for (const root of rootsAround(modal ?? focusedElement() ?? document)) {
      observer.observe(root, { subtree: true, attributeFilter: ['open'] });
    }
  };
  const placeSoon = (): void => queueMicrotask(place);

  const observer = new MutationObserver(place);
  const stopFocus = listen(window, 'focusin', placeSoon, true);
  // Capturing, so that the popover is back before anyone else checks whether it was removed.
  const stopRemoval = listen(popover, DISCONNECTED, placeSoon, true);
  place();

  return () => {
    active = false;
    observer.disconnect();
    stopFocus();
    stopRemoval();
    if (popover.isConnected) moveInto(document.body);
  };
}
