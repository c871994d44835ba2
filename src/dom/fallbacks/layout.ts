// What needs a screen. A DOM with no layout lacks these, and nothing there can move or be hit.
import { whilePageLasts } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { listen } from '../listen.js';
import { pageRoot } from '../page/body.js';

export const elementAtCorner = (root: DocumentOrShadowRoot): Element | null =>
  root.elementFromPoint?.(0, 0) ?? null;

export const mayAnimate = (): boolean =>
  'getAnimations' in Element.prototype &&
  !!globalThis.matchMedia?.('(prefers-reduced-motion: no-preference)').matches;

/** Calls `callback` before the next paint. */
export function nextFrame(callback: () => void): Cleanup {
  if (!globalThis.requestAnimationFrame) {
    const timer = setTimeout(whilePageLasts(callback));
    return () => clearTimeout(timer);
  }
  const frame = requestAnimationFrame(callback);
  return () => cancelAnimationFrame(frame);
}

/** Calls `callback` now, and before each paint. A page with no size has none, until it is resized. */
export function everyFrame(callback: () => void): Cleanup {
  let stop: Cleanup | undefined;
  const run = (): void => {
    stop?.();
    callback();
    stop = pageRoot().clientWidth ? nextFrame(run) : listen(window, 'resize', run);
  };
  run();
  return () => stop?.();
}

/**
 * Calls `listener` when `element` has been resized, shown or hidden, and `read` gives a new value for it. That is a
 * frame later, since the browser reports an error if an observer's callback resizes what it observes.
 */
export function watchLayout(element: Element, read: () => unknown, listener: () => void): Cleanup {
  if (!globalThis.ResizeObserver) return () => {};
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
