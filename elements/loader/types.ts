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
  covers?: 'page' | 'target' | 'bar';
}

/** A bar that starts this soon after the last one has ended goes on from where that one was. */
export const BAR_RESUME_MS = 50;
