import { onScopeDispose } from 'vue';

/** Returns a `slotchange` listener that fades new children of `host` in, and eases the others to their new places. */
export function useGlide(host: HTMLElement): () => void {
  const tops = new WeakMap<Element, number>();
  let frame = 0;

  const glide = (): void => {
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    for (const child of host.children) {
      for (const animation of child.getAnimations()) animation.finish();
      const { top } = child.getBoundingClientRect();
      const isNew = !tops.has(child);
      const shift = isNew ? (top < innerHeight / 2 ? -8 : 8) : tops.get(child)! - top;
      tops.set(child, top);
      if (shift && !isCalm)
        child.animate(
          { translate: [`0 ${shift}px`, '0 0'], opacity: [isNew ? 0 : 1, 1] },
          { duration: 180, easing: 'ease-out' },
        );
    }
  };

  onScopeDispose(() => cancelAnimationFrame(frame));
  return () => {
    // Measured in the next frame, whose layout is due anyway.
    cancelAnimationFrame(frame);
    if (host.firstChild) frame = requestAnimationFrame(glide);
  };
}
