import { onMounted, onScopeDispose, useHost } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import type { Cleanup } from '../../src/common/types.js';
import { nextFrame } from '../../src/dom/fallbacks/layout.js';
import { listen } from '../../src/dom/listen.js';
import { WILL_LEAVE } from './service-events.js';

/** Runs `animate` once when a service is about to remove the element, unless that has never been painted. */
export function useExit(animate: () => void): void {
  const host = useHost()!;
  let isOnScreen = false;
  let cancelFrame: Cleanup | undefined;

  // A frame's callbacks run just before it is painted, and one of them may still remove the element.
  onMounted(() => (cancelFrame = nextFrame(() => (cancelFrame = nextFrame(() => (isOnScreen = true))))));
  const stop = listen(host, WILL_LEAVE, () => {
    cancelFrame?.();
    if (isOnScreen && host.isConnected) animate();
    isOnScreen = false;
  });
  onScopeDispose(() => runAll([stop, cancelFrame]));
}
