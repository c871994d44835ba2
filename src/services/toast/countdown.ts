import type { TimeLeft } from '../../../elements/toast/types.js';
import type { Cleanup } from '../../common/types.js';
import { after } from '../../dom/page/timer.js';

/** The last stretch of a toast's time, in which it fades. */
const FADE_MS = 150;

/** A toast's time, which runs only while someone could be reading it undisturbed. */
export class Countdown {
  #remaining: number;
  #startedAt = 0;
  #cancel: Cleanup | undefined;

  constructor(
    private readonly duration: number,
    private readonly onFade: (isFading: boolean) => void,
    private readonly onEnd: () => void,
  ) {
    this.#remaining = duration;
  }

  /** For the line that shows it. Undefined for a toast that stays. */
  get time(): TimeLeft | undefined {
    const { duration } = this;
    const isRunning = !!this.#cancel;
    const remaining = this.#remaining - (isRunning ? performance.now() - this.#startedAt : 0);
    return duration === Infinity ? undefined : { duration, remaining, isRunning };
  }

  run(): void {
    if (this.#cancel) return;
    this.#startedAt = performance.now();
    const stopFade = after(this.#remaining - FADE_MS, () => this.onFade(true));
    const stopEnd = after(this.#remaining, this.onEnd);
    this.#cancel = () => {
      stopFade();
      stopEnd();
    };
  }

  pause(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#cancel = undefined;
    this.#remaining -= performance.now() - this.#startedAt;
    this.onFade(false);
  }
}
