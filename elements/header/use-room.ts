import { onBeforeUnmount, onMounted, onUpdated, useHost, type Ref } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import { listen } from '../../src/dom/listen.js';
import { CONNECTED, DISCONNECTED } from '../../src/dom/presence.js';
import { watchLayout } from '../../src/dom/watch-layout.js';
import { setRoom } from './room.js';

/** Tells the page how much room `bar` takes, for as long as it does. */
export function useRoom(bar: Readonly<Ref<HTMLElement | null>>): void {
  const host = useHost()!;
  const height = (): number => bar.value?.offsetHeight ?? 0;
  const measure = (): void => setRoom(host, height());
  const stops = [listen(host, `${CONNECTED} ${DISCONNECTED}`, () => queueMicrotask(measure))];

  onMounted(() => {
    stops.push(watchLayout(bar.value!, height, measure));
    measure();
  });
  onUpdated(measure);
  onBeforeUnmount(() => {
    runAll(stops);
    setRoom(host, 0);
  });
}
