import { runAll } from '../../common/callbacks.js';
import { pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../fallbacks/layout.js';
import { listen } from '../listen.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

const SCROLLBAR = 20;

/** Our elements would be unreadable below this width. A user who zooms in further has to pan, as on any page. */
const MIN_WIDTH = 160;

/**
 * A phone's keyboard shrinks only the visual viewport, and hides what is fixed to the bottom of the page. This gives
 * `element` the lengths `--_hidden-top`, `-right`, `-bottom` and `-left`: how much of each side is out of view.
 */
export function followVisualViewport(
  element: HTMLElement,
  onChange?: () => void,
  isWanted: () => boolean = () => true,
): Cleanup | undefined {
  const { visualViewport: viewport } = pageWindow();
  if (!viewport) return undefined;

  const clear = (): void => SIDES.forEach((side) => element.style.removeProperty(`--_hidden-${side}`));
  function update(): void {
    if (!isWanted()) return clear();
    const { offsetTop, offsetLeft, width, height } = viewport!;
    const { innerWidth, innerHeight } = pageWindow();
    // A small difference is probably a scrollbar, and is ignored.
    const beyond = (length: number): number => (length > SCROLLBAR ? length : 0);
    const lengths = [
      offsetTop,
      beyond(innerWidth - offsetLeft - Math.max(width, MIN_WIDTH)),
      beyond(innerHeight - offsetTop - height),
      offsetLeft,
    ];
    if (!lengths.some(Boolean)) return clear();
    SIDES.forEach((side, index) => element.style.setProperty(`--_hidden-${side}`, `${lengths[index]}px`));
    onChange?.();
  }

  // Reading the viewport forces a layout, so the first update waits for the next frame.
  const stops = [
    nextFrame(update),
    listen(viewport, 'resize scroll', update),
    listen(element, 'focusin', () => isWanted() && update()),
    clear,
  ];
  return () => runAll(stops);
}
