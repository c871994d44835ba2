export interface Handle<Options, Result> {
  /** Null while there is none: queued, delayed, closed, or on a server. */
  readonly element: HTMLElement | null;
  /** Merges `patch` into the options. Ignored once closed. */
  update(patch: Partial<Options>): void;
  close(): void;
  /** Resolves exactly once, on every path, and never rejects. */
  readonly closed: Promise<Result>;
}

/** The inside of a handle. It sees to it that a call ends once, and does nothing afterwards. */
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
  /** Takes what the call showed off the page. */
  protected abstract release(): void;

  end(result: Result): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.release();
    this.#resolve(result);
  }
}

/** For a call that shows nothing. */
export const closedHandle = <Options, Result>(result: Result): Handle<Options, Result> => ({
  element: null,
  update() {},
  close() {},
  closed: Promise.resolve(result),
});
