import { onBeforeUnmount, onMounted, onUpdated, useHost, type Ref } from 'vue';
import { runAll, soon } from '../../src/common/callbacks.js';
import { watchLayout } from '../../src/dom/fallbacks/layout.js';
import { CONNECTED, DISCONNECTED } from '../../src/dom/lifecycle/connection.js';
import { listen } from '../../src/dom/listen.js';
import { VIEW_EVENT } from '../shared/service-events.js';
import { setHeaderSpace } from './space.js';

/** Tells the page how much room the header takes, for as long as it does. `bar` changes when a view comes or goes. */
export function useHeaderSpace(bar: Readonly<Ref<HTMLElement | null>>): void {
  const host = useHost()!;
  const height = (): number => bar.value?.offsetHeight ?? 0;
  const measure = (): void => setHeaderSpace(host, height());
  // The user's view arrives after this render, and the page must not paint before it has made room.
  const stops = [listen(host, `${CONNECTED} ${DISCONNECTED} ${VIEW_EVENT}`, () => soon(measure))];

  onMounted(() => {
    stops.push(watchLayout(host, height, measure));
    measure();
  });
  onUpdated(measure);
  onBeforeUnmount(() => {
    runAll(stops);
    setHeaderSpace(host, 0);
  });
}
