import { onBeforeUnmount, onMounted, onUpdated, useHost, type Ref } from 'vue';
import { runAll, soon } from '../../src/common/callbacks.js';
import { listen } from '../../src/dom/listen.js';
import { CONNECTED, DISCONNECTED } from '../../src/dom/lifecycle/connection.js';
import { watchLayout } from '../../src/dom/fallbacks/layout.js';
import { setRoom } from './room.js';

/** Tells the page how much room `bar` takes, for as long as it does. */
export function useRoom(bar: Readonly<Ref<HTMLElement | null>>): void {
  const host = useHost()!;
  const height = (): number => bar.value?.offsetHeight ?? 0;
  const measure = (): void => setRoom(host, height());
  const stops = [listen(host, `${CONNECTED} ${DISCONNECTED}`, () => soon(measure))];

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
