import { pageWindow } from '../common/page.js';
import type { Cleanup } from '../common/types.js';
import { listen } from './listen.js';

const END = /^(pointerup|mouseup|touchend|keyup)$/;

/** Each key is a separate gesture. Pointer, mouse and touch events all belong to one gesture, the press. */
const nameOf = (event: Event): string => (event as KeyboardEvent).code ?? 'press';

interface Gestures {
  /**
   * Whether `event` ends a gesture that began outside our element. The page is waiting for that event, so do not stop
   * it.
   */
  endsOtherGesture(event: Event): boolean;
  stop: Cleanup;
}

/** Records which gestures began on our element, as `isOurs` decides. */
export function trackGestures(isOurs: (event: Event) => boolean): Gestures {
  const ours = new Set<string>();
  function onStart(event: Event): void {
    if (!(event as KeyboardEvent).repeat) ours[isOurs(event) ? 'add' : 'delete'](nameOf(event));
  }
  return {
    endsOtherGesture: (event) => END.test(event.type) && !ours.has(nameOf(event)),
    stop: listen(pageWindow(), 'pointerdown keydown', onStart, true),
  };
}
