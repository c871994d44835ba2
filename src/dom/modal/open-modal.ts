import { runAll } from '../../common/callbacks.js';
import { onePerPage } from '../../common/page-state.js';
import type { Cleanup } from '../../common/types.js';
import { closeModal, isOpen, showModal } from '../fallbacks/top-layer.js';
import { controlsIn, isReachable, modalBeneath } from '../other-modals/find-modals.js';
import { isolateEvents } from '../other-modals/isolate-events.js';
import { borrowFocus, focusedElement, focusWithoutScroll } from '../query/focus.js';
import { selfAndAncestors, isWithin, matches, rootOf } from '../query/tree.js';
import { lockScroll } from './scroll-lock.js';
import { dropStrayClicks, dropCrossingKeys } from './stray-input.js';

interface Modal {
  readonly yields: boolean;
  show(): void;
}

/**
 * Opens `dialog`, which belongs to `host`, as a modal. The page stops scrolling, and gets its focus back afterwards.
 * The top layer always shows the newest modal on top, so a modal that `yields`, such as a loader, waits until our
 * other modals have closed.
 */
export function openModal(dialog: HTMLDialogElement, host: HTMLElement, yields: boolean): Cleanup {
  const modals = onePerPage('modals', () => new Set<Modal>());
  const showWaiting = (): void => {
    if ([...modals].every((each) => each.yields)) for (const each of modals) each.show();
  };

  let menuButton: HTMLElement | undefined;
  let returnFocus: Cleanup | undefined;
  const modal: Modal = {
    yields,
    show() {
      if (isOpen(dialog) || !dialog.isConnected) return;
      menuButton ??= buttonOfMenuAround(focusedElement());
      returnFocus ??= borrowFocus(host);
      showModal(dialog);
    },
  };
  const stops = [lockScroll(), dropCrossingKeys(host), dropStrayClicks(host), isolateEvents(host)];
  modals.add(modal);
  if (yields) showWaiting();
  else modal.show();

  return () => {
    modals.delete(modal);
    const focused = focusedElement();
    closeModal(dialog);
    // `close()` moves the focus even when another dialog has it.
    if (!isWithin(focused, host)) focusWithoutScroll(focused);
    runAll(stops);
    returnFocus?.();
    if (returnFocus) focusIfLost(menuButton, host);
    showWaiting();
  };
}

/** The button that opened the menu around `item`, found by `aria-controls` or `aria-labelledby`. */
function buttonOfMenuAround(item: HTMLElement | null): HTMLElement | undefined {
  const menu = selfAndAncestors(item).find((node): node is HTMLElement => matches(node, '[role=menu]'));
  if (!menu) return undefined;
  const root = rootOf(menu);
  const controlling = [...root.querySelectorAll<HTMLElement>('[aria-controls]')].find(
    (each) => each.getAttribute('aria-controls') === menu.id,
  );
  return controlling || root.getElementById(menu.getAttribute('aria-labelledby') ?? '') || undefined;
}

/**
 * Finds a place for the focus if the element that had it before the dialog is gone. The page could not do so while it
 * was inert.
 */
function focusIfLost(menuButton: HTMLElement | undefined, host: HTMLElement): void {
  const isLost = (): boolean => isWithin(focusedElement() ?? host, host);
  if (isLost()) focusWithoutScroll(menuButton ?? null);
  const modal = isLost() && modalBeneath(host);
  if (modal) focusWithoutScroll(controlsIn(modal).find(isReachable) ?? modal);
}
