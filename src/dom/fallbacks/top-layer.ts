// Modal dialogs and popovers, with fallbacks for browsers that lack them or their selectors.
import { pageGlobals } from '../../common/page.js';
import { after } from '../page/timer.js';
import { descendants, findAllInPage, matches } from '../query/tree.js';

/** Our own dialogs have this attribute while they are modal. */
const MODAL = 'data-modal';

const hasPopovers = (): boolean => 'showPopover' in HTMLElement.prototype;

/** An unknown selector makes `matches` throw. */
const hasSelector = (selector: string): boolean => !!pageGlobals().CSS?.supports?.(`selector(${selector})`);

export const isDialogElement = (node: Node): node is HTMLDialogElement => matches(node, 'dialog');

export const isOpen = (dialog: HTMLDialogElement): boolean => dialog.hasAttribute('open');

export function isModal(node: Node): node is HTMLDialogElement {
  if (!isDialogElement(node) || !isOpen(node)) return false;
  if (node.hasAttribute(MODAL)) return true;
  // Without `:modal`, use the fact that the browser gives only a modal dialog `position: fixed`.
  return hasSelector(':modal') ? node.matches(':modal') : getComputedStyle(node).position === 'fixed';
}

export function showModal(dialog: HTMLDialogElement): void {
  dialog.setAttribute(MODAL, '');
  if (dialog.showModal) return dialog.showModal();
  dialog.setAttribute('open', '');
  (dialog.querySelector<HTMLElement>('[autofocus]') ?? dialog).focus();
}

export function closeModal(dialog: HTMLDialogElement): void {
  dialog.removeAttribute(MODAL);
  if (dialog.close) dialog.close();
  else dialog.removeAttribute('open');
}

export const isPopoverOpen = (node: Node): boolean => hasPopovers() && matches(node, ':popover-open');

export const openPopoverCount = (): number => (hasPopovers() ? findAllInPage(':popover-open').length : 0);

/** A browser refuses to show or hide a popover during another one's `beforetoggle`, so then we do it a task later. */
function whenPopoversAllow(element: HTMLElement, change: () => void): void {
  try {
    change();
  } catch (error) {
    if ((error as Error).name !== 'InvalidStateError') throw error;
    after(0, () => element.isConnected && change());
  }
}

/** Puts `element` into the top layer, or else gives it the highest `z-index`. */
export function showOnTop(element: HTMLElement): void {
  if (!hasPopovers()) return element.style.setProperty('z-index', '2147483647');
  if (element.popover !== 'manual') element.popover = 'manual';
  whenPopoversAllow(element, () => isPopoverOpen(element) || element.showPopover());
}

/** Lifts `element` over whatever has joined the top layer since. */
export function raise(element: HTMLElement): void {
  whenPopoversAllow(element, () => {
    if (isPopoverOpen(element)) element.hidePopover();
    showOnTop(element);
  });
}

/** Closes the innermost popover below `parent` that Escape would close. False if there is none. */
export function dismissPopoverIn(parent: Element): boolean {
  const popover = descendants(parent).findLast(
    (each) => isPopoverOpen(each) && !matches(each, '[popover=manual]'),
  );
  (popover as HTMLElement | undefined)?.hidePopover();
  return !!popover;
}

export const hasOpenPicker = (parent: Element): boolean =>
  hasSelector(':open') && descendants(parent).some((each) => matches(each, 'select:open, input:open'));
