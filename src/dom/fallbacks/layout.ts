// Layout features that jsdom and happy-dom lack. Nothing moves there, so these functions do nothing there.
import { pageGlobals } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { after } from '../page/timer.js';

export const elementAtCorner = (root: DocumentOrShadowRoot): Element | null =>
  root.elementFromPoint?.(0, 0) ?? null;

export const mayAnimate = (): boolean =>
  'getAnimations' in Element.prototype &&
  !!pageGlobals().matchMedia?.('(prefers-reduced-motion: no-preference)').matches;

/** Calls `callback` before the next paint. */
export function nextFrame(callback: () => void): Cleanup {
  if (!pageGlobals().requestAnimationFrame) return after(0, callback);
  const frame = pageGlobals().requestAnimationFrame(callback);
  return () => pageGlobals().cancelAnimationFrame(frame);
}

/**
 * Calls `listener` when `element` has been resized, shown or hidden, and `read` gives a new value for it. That is a
 * frame later, since the browser reports an error if an observer's callback resizes what it observes.
 */
export function watchLayout(element: Element, read: () => unknown, listener: () => void): Cleanup {
  if (!pageGlobals().ResizeObserver) return () => {};
  let last = read();
  let cancel: Cleanup | undefined;
  const observer = new ResizeObserver(() => {
    const value = read();
    if (value === last) return;
    last = value;
    cancel?.();
    cancel = nextFrame(listener);
  });
  observer.observe(element);
  return () => {
    observer.disconnect();
    cancel?.();
  };
}
