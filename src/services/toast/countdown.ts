import type { TimeLeft } from '../../../elements/toast/types.js';
import type { Cleanup } from '../../common/types.js';
import { after } from '../../dom/page/timer.js';

/** A timer that can be paused. */
export class Countdown {
  #remaining: number;
  #startedAt = 0;
  #cancel: Cleanup | undefined;

  constructor(
    private readonly duration: number,
    private readonly onEnd: () => void,
  ) {
    this.#remaining = duration;
  }

  /** The time for the countdown line. Undefined for a toast that never times out. */
  get time(): TimeLeft | undefined {
    const { duration } = this;
    const isRunning = !!this.#cancel;
    const remaining = this.#remaining - (isRunning ? performance.now() - this.#startedAt : 0);
    return duration === Infinity ? undefined : { duration, remaining, isRunning };
  }

  run(): void {
    if (this.#cancel) return;
    this.#startedAt = performance.now();
    this.#cancel = after(this.#remaining, this.onEnd);
  }

  pause(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#cancel = undefined;
    this.#remaining -= performance.now() - this.#startedAt;
  }
}
