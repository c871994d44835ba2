import { pageWindow } from '../../common/page.js';
import { fromPrototype } from '../query/from-prototype.js';
import { visibleBox, type Box } from './visible-box.js';

/**
 * Gives `overlay`, which is absolutely positioned, the position and size of `target`. It also sets `--_offscreen`, a
 * padding that covers the parts outside the viewport.
 */
export function fit(overlay: HTMLElement, target: Element): void {
  if (!overlay.getClientRects().length) return;
  const box = visibleBox(target);
  const now = overlay.getBoundingClientRect();
  const { style } = overlay;
  // An ancestor's transform scales the boxes that we measure, but not the lengths that we set.
  const scale = now.width / parseFloat(style.width) || 1;
  const pixels = (measured: number): string => `${measured / scale}px`;

  // Moving by the difference works whatever the overlay's containing block is.
  const [left, top] = [parseFloat(style.left) || 0, parseFloat(style.top) || 0];
  style.left = pixels(left * scale + box.left - now.left);
  style.top = pixels(top * scale + box.top - now.top);
  style.width = pixels(box.width);
  style.height = pixels(box.height);

  // In a rotated or mirrored ancestor, that moves the overlay further away. The offset properties ignore transforms,
  // so use those.
  if (distance(now, box) > 1 && distance(overlay.getBoundingClientRect(), box) > 1) {
    const { offsetParent, offsetLeft, offsetTop, offsetWidth, offsetHeight } = fromPrototype(
      target as HTMLElement,
    );
    const lengths = offsetParent === overlay.offsetParent ? [offsetLeft, offsetTop] : [left, top];
    [style.left, style.top] = lengths.map((length) => `${length}px`) as [string, string];
    if (offsetWidth) Object.assign(style, { width: `${offsetWidth}px`, height: `${offsetHeight}px` });
  }

  const offscreen = [
    -box.top,
    box.right - pageWindow().innerWidth,
    box.bottom - pageWindow().innerHeight,
    -box.left,
  ];
  style.setProperty('--_offscreen', offscreen.map((length) => pixels(Math.max(0, length))).join(' '));
}

const distance = (one: Box, other: Box): number => Math.hypot(one.x - other.x, one.y - other.y);
