import { onMounted, onScopeDispose, onUpdated, shallowRef, watch, type Ref } from 'vue';
import type { Cleanup } from '../../src/common/types.js';
import { watchLayout } from '../../src/dom/fallbacks/layout.js';

/** The room for the "more" button, in em. It is a little more than the button, to cover a finger's 44 px. */
const MORE_WIDTH = 3;

/**
 * How many actions fit into `row`. All of them are drawn first, and those that overflow are taken out before the paint.
 * It starts over when the bar is resized, and when `dependencies` change.
 */
export function useFittingCount(
  bar: Readonly<Ref<HTMLElement | null>>,
  row: Readonly<Ref<HTMLElement | null>>,
  dependencies: () => unknown,
): Ref<number> {
  const count = shallowRef(Infinity);

  const sizeOfBar = (): string => `${bar.value?.offsetWidth} ${bar.value?.offsetHeight}`;
  let measuredSize: string | undefined;

  function measure(): void {
    const element = row.value;
    if (!element || count.value !== Infinity) return;
    measuredSize = sizeOfBar();
    const widths = [...element.children].map((action) => action.getBoundingClientRect().width);
    const scale = element.getBoundingClientRect().width / element.offsetWidth || 1;
    let room = element.offsetWidth * scale + 1;
    if (widths.reduce((sum, width) => sum + width, 0) <= room) return;
    room -= MORE_WIDTH * parseFloat(getComputedStyle(element).fontSize) * scale;
    count.value = widths.findIndex((width) => (room -= width) < 0);
  }

  /** The observer also reports the first layout, and starting over would close the menu. */
  function startOver(): void {
    if (count.value === Infinity) measure();
    else if (sizeOfBar() !== measuredSize) count.value = Infinity;
  }

  let stopWatching: Cleanup | undefined;
  watch(
    bar,
    (element) => {
      stopWatching?.();
      stopWatching = element ? watchLayout(element, () => element.offsetWidth, startOver) : undefined;
    },
    { flush: 'post' },
  );
  watch(dependencies, () => (count.value = Infinity));
  onMounted(measure);
  onUpdated(measure);
  onScopeDispose(() => stopWatching?.());
  return count;
}
