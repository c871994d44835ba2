import { shallowRef, type Ref } from 'vue';

/** Less than this is a click with an unsteady hand. */
const SLACK = 8;
const DISMISS_DISTANCE = 64;

interface Swipe {
  /** How far the toast is dragged sideways, in pixels. */
  offset: Ref<number>;
  listeners: Record<string, (event: PointerEvent) => void>;
}

export function useSwipe(isEnabled: () => boolean, dismiss: () => void): Swipe {
  const offset = shallowRef(0);
  let startX: number | undefined;

  const reset = (): void => {
    startX = undefined;
    offset.value = 0;
  };
  const listeners: Swipe['listeners'] = {
    onPointerdown(event) {
      if (isEnabled() && !event.button) startX = event.clientX;
    },
    onPointermove(event) {
      if (startX === undefined) return;
      // The button was let go outside the toast.
      if (event.isTrusted && !event.buttons) return reset();
      const distance = event.clientX - startX;
      if (!offset.value && Math.abs(distance) < SLACK) return;
      offset.value = distance;
      if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    },
    onPointerup() {
      const isFarEnough = Math.abs(offset.value) >= DISMISS_DISTANCE;
      reset();
      if (isFarEnough) dismiss();
    },
    onPointercancel: reset,
  };
  return { offset, listeners };
}
