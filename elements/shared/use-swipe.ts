import { shallowRef, type Ref } from 'vue';
import type { Cleanup } from '../../src/common/types.js';
import { listen } from '../../src/dom/listen.js';

/** A shorter move, in pixels, counts as a click. */
const MIN_DRAG_DISTANCE = 8;
const DISMISS_DISTANCE = 64;

interface Swipe {
  /** How far the element is dragged, in pixels. */
  offset: Ref<number>;
  /** For `pointerdown`. The pointer is followed only from then until it is let go. */
  start(press: PointerEvent): void;
}

/** Follows a drag that `mayStart`: sideways in either direction, or only down. */
export function useSwipe(
  direction: 'sideways' | 'down',
  mayStart: (press: PointerEvent) => boolean,
  dismiss: () => void,
): Swipe {
  const offset = shallowRef(0);
  let stopFollowing: Cleanup | undefined;

  const reset = (): void => {
    stopFollowing?.();
    offset.value = 0;
  };

  function start(press: PointerEvent): void {
    if (press.button || !mayStart(press)) return;
    const card = press.currentTarget as Element;
    stopFollowing?.();
    stopFollowing = listen<PointerEvent>(card, 'pointermove pointerup pointercancel', (event) => {
      // A move with no button down means that it was let go outside the element.
      if (event.type === 'pointermove' && (event.buttons || !event.isTrusted)) {
        const distance =
          direction === 'down' ? Math.max(0, event.clientY - press.clientY) : event.clientX - press.clientX;
        if (!offset.value && Math.abs(distance) < MIN_DRAG_DISTANCE) return;
        offset.value = distance;
        if (event.isTrusted) card.setPointerCapture(event.pointerId);
      } else {
        const isDismissed = event.type === 'pointerup' && Math.abs(offset.value) >= DISMISS_DISTANCE;
        // Dismiss before the reset, so that the exit animation starts where the element is now.
        if (isDismissed) dismiss();
        reset();
      }
    });
  }
  return { offset, start };
}
