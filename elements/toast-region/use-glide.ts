import { onScopeDispose } from 'vue';

/** Returns a `slotchange` listener that eases the children of `host` from their old places to their new ones. */
export function useGlide(host: HTMLElement): () => void {
  const tops = new WeakMap<Element, number>();
  let frame = 0;

  const glide = (): void => {
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    for (const child of host.children) {
      for (const animation of child.getAnimations()) animation.finish();
      const { top } = child.getBoundingClientRect();
      const shift = (tops.get(child) ?? top) - top;
      tops.set(child, top);
      if (shift && !isCalm)
        child.animate({ translate: [`0 ${shift}px`, '0 0'] }, { duration: 180, easing: 'ease-out' });
    }
  };

  onScopeDispose(() => cancelAnimationFrame(frame));
  return () => {
    // Measured in the next frame, whose layout is due anyway.
    cancelAnimationFrame(frame);
    if (host.firstChild) frame = requestAnimationFrame(glide);
  };
}
