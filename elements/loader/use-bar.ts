import { computed, onMounted, shallowRef, watch, type Ref } from 'vue';
import type { Cleanup, Dictionary } from '../../src/common/types.js';
import { showOnTop } from '../../src/dom/fallbacks/top-layer.js';
import { animateExit } from '../../src/dom/motion/exit.js';
import { useExit } from '../shared/use-exit.js';
import { BAR_RESUME_MS } from './types.js';

/** The last bar that closed. The next one continues from its length. */
let last: { readonly length: number; readonly at: number; readonly remove?: Cleanup } | undefined;

/** The style of the top bar, which never runs backwards, and runs to its end when it leaves. */
export function useBar(
  bar: Readonly<Ref<HTMLElement | null>>,
  progress: () => number | undefined,
): Ref<Dictionary<string>> {
  const percentNow = (): number =>
    (100 * bar.value!.offsetWidth) / (bar.value!.parentElement!.offsetWidth || 1);
  const reached = shallowRef(0);

  const age = performance.now() - (last?.at ?? NaN);
  if (progress() == null && age >= 0 && age <= BAR_RESUME_MS) {
    reached.value = last!.length;
    last!.remove?.();
  }
  last = undefined;

  // This runs before the render that shows the new progress.
  watch(progress, () => bar.value && (reached.value = Math.max(reached.value, percentNow())));
  onMounted(() => showOnTop(bar.value!.parentElement!));

  useExit(() => {
    const percent = percentNow();
    const width = `${bar.value!.offsetWidth}px`;
    const place =
      getComputedStyle(bar.value!).direction === 'rtl' ? { left: '0', width: '100%' } : { width: '100%' };
    const keyframes = [
      { width, offset: 0.1 },
      { ...place, opacity: 1, offset: 0.55 },
      { ...place, opacity: 0 },
    ];
    last = {
      length: percent,
      at: performance.now(),
      remove: animateExit(bar.value!, { keyframes, duration: 450 }),
    };
  });

  return computed((): Dictionary<string> => {
    const fraction = progress();
    return fraction == null
      ? { '--_reached': `${reached.value}%` }
      : { inlineSize: `${Math.max(reached.value, Math.round(fraction * 100))}%` };
  });
}
