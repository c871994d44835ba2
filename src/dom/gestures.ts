import { pageWindow } from '../common/page.js';
import type { Cleanup } from '../common/types.js';
import { listen } from './listen.js';

const END = /^(pointerup|mouseup|touchend|keyup)$/;

/** Each key is a gesture of its own. A press is one gesture, whichever kinds of event report it. */
const nameOf = (event: Event): string => (event as KeyboardEvent).code ?? 'press';

interface Gestures {
  /** Whoever heard such a gesture begin is waiting for `event`, so it must not be stopped. */
  endsOtherGesture(event: Event): boolean;
  stop: Cleanup;
}

/** Notes which gestures begin with an event that `isOurs`. */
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
