/** A loader that behaves as a UI kit's mask: it stops only the pointer, and has no text of its own. */
export interface Mask {
  /** Its `z-index` over the page. Without one it is a native modal there, as our own loader is. */
  readonly layer?: number;
}

export interface LoaderProps {
  /** What is going on. Without it, `labels.loading`. */
  text?: string;
  /** From 0 to 1. Without it, a spinner. */
  progress?: number;
  /** @internal */
  hasView?: boolean;
  /** @internal */
  hasMarkup?: boolean;
  /** @internal */
  mask?: Mask;
  /** @internal */
  covers?: 'page' | 'target' | 'bar';
}

/** A bar that starts this soon after the last one has ended goes on from where that one was. */
export const BAR_RESUME_MS = 50;
