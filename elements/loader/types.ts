export interface LoaderProps {
  /** What is going on. Without it, `labels.loading`. */
  text?: string;
  /** From 0 to 1. Without it, a spinner. */
  progress?: number;
  /** @internal */
  covers?: 'page' | 'target' | 'bar';
}
