export interface Handle<Options, Result> {
  /** Null while there is none: queued, delayed, closed, or on a server. */
  readonly element: HTMLElement | null;
  /** Merges `patch` into the options. Ignored once closed. */
  update(patch: Partial<Options>): void;
  close(): void;
  /** Resolves exactly once, on every path, and never rejects. */
  readonly closed: Promise<Result>;
}

/**
 * The base class of every service's calls. It creates the handle, ends the call only once, and ignores updates after
 * that.
 */
export abstract class Call<Options, Result> {
  readonly handle: Handle<Options, Result>;
  hasEnded = false;
  #resolve!: (result: Result) => void;

  constructor() {
    const element = (): HTMLElement | null => (!this.hasEnded && this.element) || null;
    this.handle = {
      get element() {
        return element();
      },
      update: (patch) => void (this.hasEnded || this.update(patch)),
      close: () => this.close(),
      closed: new Promise((resolve) => (this.#resolve = resolve)),
    };
  }

  protected abstract get element(): HTMLElement | null | undefined;
  protected abstract update(patch: Partial<Options>): void;
  protected abstract close(): void;
  /** Removes whatever the call has shown. */
  protected abstract release(): void;

  end(result: Result): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.release();
    this.#resolve(result);
  }
}

/** The handle of a call that shows nothing. */
export const closedHandle = <Options, Result>(result: Result): Handle<Options, Result> => ({
  element: null,
  update() {},
  close() {},
  closed: Promise.resolve(result),
});

/**
 * A handle that passes each update through `translate`. `handle` may belong to another copy, and is left as it is,
 * because a function of ours on it would keep this app in memory.
 */
export const translateUpdates = <Options, Result>(
  handle: Handle<Options, Result>,
  translate: (patch: Partial<Options>) => Partial<Options>,
): Handle<Options, Result> => ({
  get element() {
    return handle.element;
  },
  update: (patch: Partial<Options>) => handle.update(translate(patch)),
  close: handle.close,
  closed: handle.closed,
});
