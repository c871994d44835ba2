import type { Cleanup } from '../common/types.js';
import { markBusy } from './busy.js';
import { borrowFocus, focusedElement, focusQuietly } from './focus.js';
import { ancestry, isWithin } from './tree.js';

/**
 * Lays `overlay` over `target`, which is busy and inert meanwhile. The overlay is the target's sibling:
 * as its child it would be inert too, and so unknown to screen readers.
 */
export function cover(target: Element, overlay: HTMLElement): Cleanup {
  const { zIndex, borderRadius } = getComputedStyle(target);
  overlay.style.cssText =
    'position:absolute;inset:0 auto auto 0;margin:0;padding:0;border:0;outline:0;background:none;overflow:hidden';
  Object.assign(overlay.style, { zIndex: (Number(zIndex) || 0) + 10, borderRadius });
  overlay.slot = target.slot;
  overlay.tabIndex = -1;

  // No observer reports that an element has moved, so the overlay checks on each frame.
  let frame: number;
  const follow = (): void => {
    frame = requestAnimationFrame(follow);
    if (!target.isConnected) return;
    if (overlay.previousElementSibling !== target) target.after(overlay);
    if (target.matches(':modal, :popover-open')) {
      overlay.popover = 'manual';
      overlay.togglePopover(true);
    }
    fit(overlay, visibleBox(target));
  };
  follow();

  const focused = focusedElement();
  const hadFocus = isWithin(focused, target);
  const returnFocus = borrowFocus(overlay, hadFocus ? focused : null);
  if (hadFocus) focusQuietly(overlay);
  const free = markBusy(target);

  return () => {
    cancelAnimationFrame(frame);
    free();
    returnFocus();
  };
}

/** The part of `element` that no scrolling ancestor cuts off. */
function visibleBox(element: Element): DOMRect {
  let { top, right, bottom, left } = element.getBoundingClientRect();
  for (const node of ancestry(element)) {
    if (node === document.body) break;
    if (!(node instanceof Element)) continue;
    const { overflow, position } = getComputedStyle(node);
    if (overflow !== 'visible') {
      const clip = node.getBoundingClientRect();
      top = Math.max(top, clip.top);
      right = Math.min(right, clip.right);
      bottom = Math.min(bottom, clip.bottom);
      left = Math.max(left, clip.left);
    }
    if (position === 'fixed') break;
  }
  return new DOMRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
}

/** Moves by the difference, which is right whatever the overlay's containing block. */
function fit(overlay: HTMLElement, box: DOMRect): void {
  const { style } = overlay;
  const now = overlay.getBoundingClientRect();
  if (!overlay.getClientRects().length) return;
  // An ancestor's transform scales the boxes that we measure, but not the lengths that we set.
  const scale = now.width / parseFloat(style.width) || 1;
  style.left = `${(parseFloat(style.left) || 0) + (box.left - now.left) / scale}px`;
  style.top = `${(parseFloat(style.top) || 0) + (box.top - now.top) / scale}px`;
  style.width = `${box.width / scale}px`;
  style.height = `${box.height / scale}px`;
}
