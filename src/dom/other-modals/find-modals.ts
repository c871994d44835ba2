// Finds the page's modals by the platform's features and by ARIA. No UI kit is known by name.
import { elementAtTopLeft } from '../fallbacks/layout.js';
import { isDialogElement, isModal } from '../fallbacks/top-layer.js';
import { originOf, passesThrough } from '../listen.js';
import { pageBody, pageRoot } from '../page/body.js';
import { focusedElement } from '../query/focus.js';
import { fromPrototype } from '../query/from-prototype.js';
import {
  selfAndAncestors,
  deepest,
  findAllInPage,
  isElement,
  isRendered,
  isWithin,
  matches,
} from '../query/tree.js';

/** Our own modals show the toasts in this slot. The toasts stay in light DOM, where the page's CSS reaches them. */
export const OVERLAY_SLOT = 'bridge-overlay';

export const CONTROLS = 'button, input, select, textarea, a[href]';

const DIALOG_ROLES =
  '[role=dialog]:not([aria-modal=false]), [role=alertdialog]:not([aria-modal=false]), [aria-modal=true]';

/** Whether `node` is the `<dialog>` inside one of our elements, from any copy of the library. */
export const isOwnDialog = (node: Node): boolean =>
  isDialogElement(node) && matches(node.lastElementChild ?? node, `slot[name=${OVERLAY_SLOT}]`);

export const isPageDialog = (node: Node): boolean =>
  (isModal(node) || matches(node, DIALOG_ROLES)) && !isOwnDialog(node);

/** The native modal that makes the rest of the page inert, even if it is in an open shadow root. */
export function topModal(): HTMLDialogElement | undefined {
  // While a modal is open, nothing outside it can have the focus. With no focus, a hit test finds its backdrop.
  const inside = focusedElement() ?? deepest(elementAtTopLeft);
  return selfAndAncestors(inside).find(isModal) ?? findAllInPage('dialog').findLast(isModal);
}

/** The top native modal or the full-screen element. The browser blocks everything outside it. */
export const blockingElement = (): HTMLElement | undefined =>
  topModal() ?? deepest((root) => root.fullscreenElement) ?? undefined;

/** Whether the user can reach what is in `node`. A native modal ignores `inert` and `aria-hidden` on its ancestors. */
export function isReachable(node: Node): boolean {
  if (!isRendered(node) || (isElement(node) && getComputedStyle(node).visibility === 'hidden')) return false;
  const decider = selfAndAncestors(node).find(
    (each) => isModal(each) || matches(each, '[inert], [aria-hidden=true]'),
  );
  return !decider || isModal(decider);
}

export const controlsIn = (parent: Element): HTMLElement[] => [
  ...fromPrototype(parent).querySelectorAll<HTMLElement>(CONTROLS),
];

const blocksPage = (dialog: HTMLElement): boolean =>
  isModal(dialog) ||
  matches(dialog, '[aria-modal=true]') ||
  getComputedStyle(pageBody()!).pointerEvents === 'none' ||
  findAllInPage('body > [inert]:not([data-bridge]), body > [aria-hidden=true]:not([data-bridge])').some(
    (each) => controlsIn(each).length,
  );

/**
 * The page's dialog that `ours` would be shown over. That is the one with the focus. A disabled or removed button
 * drops the focus, so the fallback is the last dialog that blocks the page.
 */
export function modalBeneath(ours: Element, blocker?: Element): HTMLElement | undefined {
  const counts = (node: Node): node is HTMLElement =>
    isPageDialog(node) && !isWithin(node, ours) && (!blocker || isWithin(node, blocker)) && isReachable(node);
  return (
    selfAndAncestors(focusedElement()).find(counts) ??
    findAllInPage(`dialog[open], ${DIALOG_ROLES}`).findLast((dialog) => counts(dialog) && blocksPage(dialog))
  );
}

function coversViewport(node: Node | null): boolean {
  if (!node || !isElement(node) || getComputedStyle(node).position !== 'fixed') return false;
  const { width, height } = fromPrototype(node).getBoundingClientRect();
  return width >= pageRoot().clientWidth && height >= pageRoot().clientHeight;
}

/** Some kits give no other sign that their dialog is modal. The backdrop is around the dialog, or just before it. */
const hasBackdrop = (dialog: HTMLElement): boolean =>
  selfAndAncestors(dialog).some(
    (node) =>
      coversViewport(node) || (isElement(node) && coversViewport(fromPrototype(node).previousElementSibling)),
  );

/** Whether the page shows a modal that is no part of `ours`. A cookie banner has the role of a dialog too, but is none. */
export const hasModalBeside = (ours: Element): boolean =>
  findAllInPage(DIALOG_ROLES).some(
    (dialog) => !isWithin(dialog, ours) && isRendered(dialog) && (blocksPage(dialog) || hasBackdrop(dialog)),
  );

/** With nothing focused, a key lands on the body, and is meant for the top modal. */
export const isUnfocusedIn = (event: Event, ours: Element): boolean =>
  originOf(event) === pageBody() && !!ours.shadowRoot?.contains(topModal() ?? null);

export const isAimedAt = (event: Event, ours: Element): boolean =>
  passesThrough(event, ours) || isUnfocusedIn(event, ours);
