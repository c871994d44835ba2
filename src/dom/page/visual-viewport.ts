import { runAll } from '../../common/callbacks.js';
import { pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../fallbacks/layout.js';
import { listen } from '../listen.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

const SCROLLBAR = 20;

/** Narrower than this, our elements would be unreadable, so a user who zooms in further pans as on any page. */
const NARROWEST = 160;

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
    // What is left over may be a scrollbar.
    const beyond = (length: number): number => (length > SCROLLBAR ? length : 0);
    const lengths = [
      offsetTop,
      beyond(innerWidth - offsetLeft - Math.max(width, NARROWEST)),
      beyond(innerHeight - offsetTop - height),
      offsetLeft,
    ];
    if (!lengths.some(Boolean)) return clear();
    SIDES.forEach((side, index) => element.style.setProperty(`--_hidden-${side}`, `${lengths[index]}px`));
    onChange?.();
  }

  // Reading the viewport forces a layout, which the next frame needs anyway.
  const stops = [
    nextFrame(update),
    listen(viewport, 'resize scroll', update),
    listen(element, 'focusin', () => isWanted() && update()),
    clear,
  ];
  return () => runAll(stops);
}
