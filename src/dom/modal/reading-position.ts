import { runAll } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { focusWithoutScroll } from '../query/focus.js';
import { listen, originOf } from '../listen.js';

/** The focus, the caret and the scroll offsets inside an element, which the browser forgets when it is moved or hidden. */
export class ReadingPosition {
  #focused: HTMLElement | null = null;
  readonly #scrolled = new Map<Element, number>();
  readonly #stops: Cleanup[];

  constructor(element: HTMLElement) {
    const onScroll = (event: Event): unknown =>
      this.#scrolled.set(originOf(event), originOf(event).scrollTop);
    this.#stops = [
      listen(element, 'focusin', (event) => (this.#focused = originOf(event))),
      listen(element, 'scroll', onScroll, true),
    ];
  }

  /** Runs `show`, and then puts the reader back where they were before it. */
  restoreAfter(show: () => void): void {
    const focused = this.#focused;
    const { selectionStart, selectionEnd } = (focused ?? {}) as Partial<HTMLInputElement>;
    show();
    focusWithoutScroll(focused);
    if (typeof selectionStart === 'number')
      (focused as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd!);
    for (const [scroller, top] of this.#scrolled) scroller.scrollTop = top;
  }

  stop(): void {
    runAll(this.#stops);
  }
}
