import { failure } from '../common/errors.js';

/** A longer delay would make a timer fire at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** One time limit for many pieces of work. */
export class Deadline {
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #timer: ReturnType<typeof setTimeout>;
  #error: Error | undefined;

  constructor(milliseconds: number) {
    this.#timer = setTimeout(
      () => {
        this.#error = failure(
          `it was not finished after ${milliseconds} ms, and is left for the browser; see the option "timeout"`,
        );
        for (const reject of this.#waiting) reject(this.#error);
        this.#waiting.clear();
      },
      Math.min(milliseconds, MAX_DELAY_MS),
    );
  }

  throwIfOver(): void {
    if (this.#error) throw this.#error;
  }

  /** Returns `result`. If that is a promise, it is rejected when the time is over. */
  limit<Result>(result: Result | Promise<Result>): Result | Promise<Result> {
    if (!(result instanceof Promise)) return result;
    return new Promise((resolve, reject) => {
      if (this.#error) reject(this.#error);
      this.#waiting.add(reject);
      void result.then(resolve, reject).then(() => this.#waiting.delete(reject));
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
