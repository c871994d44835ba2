import { onScopeDispose } from 'vue';
import { pageWindow } from '../../src/common/page.js';
import type { Cleanup } from '../../src/common/types.js';
import { mayAnimate, nextFrame } from '../../src/dom/fallbacks/layout.js';

/** Returns a `slotchange` listener that fades new children of `host` in, and eases the others to their new places. */
export function useStackAnimation(host: HTMLElement): () => void {
  const tops = new WeakMap<Element, number>();
  /** Only our own animations are finished early, because the page may animate its toasts too. */
  const animations = new WeakMap<Element, Animation>();
  let cancel: Cleanup | undefined;

  const animate = (): void => {
    for (const child of host.children) {
      animations.get(child)?.finish();
      const { top } = child.getBoundingClientRect();
      const isNew = !tops.has(child);
      const shift = isNew ? (top < pageWindow().innerHeight / 2 ? -8 : 8) : tops.get(child)! - top;
      tops.set(child, top);
      if (shift)
        animations.set(
          child,
          child.animate(
            { translate: [`0 ${shift}px`, '0 0'], opacity: [isNew ? 0 : 1, 1] },
            { duration: 180, easing: 'ease-out' },
          ),
        );
    }
  };

  onScopeDispose(() => cancel?.());
  return () => {
    // Measure in the next frame, when the browser lays out the page anyway.
    cancel?.();
    if (host.firstChild && mayAnimate()) cancel = nextFrame(animate);
  };
}
