import { failure } from '../common/errors.js';

/** A longer delay would make a timer fire at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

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
      Math.min(milliseconds, LONGEST_DELAY_MS),
    );
  }

  /** Settles as `work` does, or rejects when the time is over. After that, no work starts. */
  run<Result>(work: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#error) return reject(this.#error);
      this.#waiting.add(reject);
      void work()
        .then(resolve, reject)
        .then(() => this.#waiting.delete(reject));
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
