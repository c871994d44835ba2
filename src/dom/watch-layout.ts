import type { Cleanup } from '../common/types.js';

/**
 * Calls `listener` when `element` has been resized, shown or hidden, and `read` gives a new value for it. That is a
 * frame later, since the browser reports an error if an observer's callback resizes what it observes.
 */
export function watchLayout(element: Element, read: () => unknown, listener: () => void): Cleanup {
  let last = read();
  let frame = 0;
  const observer = new ResizeObserver(() => {
    const value = read();
    if (value === last) return;
    last = value;
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(listener);
  });
  observer.observe(element);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
