// Layout features, with fallbacks for jsdom and happy-dom, which have no layout.
import { pageGlobals } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { after } from '../page/timer.js';

export const elementAtTopLeft = (root: DocumentOrShadowRoot): Element | null =>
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
 * Calls `listener` when `element` is resized, shown or hidden, if `read` then returns a new value. The listener runs
 * one frame later, because the browser reports an error if an observer's callback resizes what it observes.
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
