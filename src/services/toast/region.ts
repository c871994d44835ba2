import { REGION_NOTICED_MS } from '../../../elements/shared/use-repeat.js';
import { toastRegionElement } from '../../../elements/toast-region/index.js';
import { runAll } from '../../common/callbacks.js';
import { label } from '../../common/settings.js';
import type { Cleanup } from '../../common/types.js';
import { setAttribute } from '../../dom/attribute.js';
import { watchLayout } from '../../dom/fallbacks/layout.js';
import { PopoverGuest } from '../../dom/other-modals/guest.js';
import { isolateEvents } from '../../dom/other-modals/isolate-events.js';
import { followVisualViewport } from '../../dom/page/visual-viewport.js';
import { showBuiltIn, type BuiltInHandle } from '../built-in.js';
import { Attention } from './attention.js';

/** The live region that holds the toasts. It stays in the page between them, watching nothing. */
export class Region {
  readonly element: HTMLElement;
  readonly #shown: BuiltInHandle;
  #placedAt = performance.now();
  #attention: Attention | undefined;
  #stops: (Cleanup | undefined)[] = [];

  #stopWatchingSize: Cleanup | undefined;

  constructor(private readonly onResize: () => void) {
    this.#shown = showBuiltIn(toastRegionElement, {});
    this.element = this.#shown.element!;
    this.element.setAttribute('aria-live', 'polite');
  }

  /** Text that arrives now would not be announced unless it is repeated. */
  get isNew(): boolean {
    return performance.now() - this.#placedAt < REGION_NOTICED_MS;
  }

  get isGone(): boolean {
    return !this.#shown.element;
  }

  get isPaused(): boolean {
    return !!this.#attention?.isPaused;
  }

  isAttended(toast: HTMLElement | null | undefined): boolean {
    return !!toast && !!this.#attention?.isOn(toast);
  }

  /** How many of `toasts`, from the first, fit on the screen. The first always does. Until `rest`, a resize is reported. */
  countFitting(toasts: (HTMLElement | null)[]): number {
    const area = this.element.shadowRoot?.querySelector('.area');
    if (!area) return toasts.length;
    const size = (): string => `${area.clientWidth} ${area.clientHeight}`;
    this.#stopWatchingSize ??= watchLayout(area, size, this.onResize);
    if (!area.clientHeight) return toasts.length;
    const hasColumns = getComputedStyle(area.firstElementChild!).flexDirection === 'row';
    const heights = new Map<string | undefined, number>();
    const firstTooMany = toasts.findIndex((toast, index) => {
      const column = hasColumns ? toast?.slot.split('-')[1] : undefined;
      heights.set(column, (heights.get(column) ?? 0) + (toast?.offsetHeight ?? 0));
      return index > 0 && heights.get(column)! > area.clientHeight;
    });
    return firstTooMany < 0 ? toasts.length : firstTooMany;
  }

  /** Call before adding a toast. */
  wake(onAttentionChange: () => void): void {
    if (this.#attention && this.element.isConnected) return;
    this.rest();
    this.#setLandmark('region', label('notifications'));
    const attention = (this.#attention = new Attention(this.element, onAttentionChange));
    const guest = new PopoverGuest(this.element, () => {
      this.#placedAt = performance.now();
      attention.leaving(this.element);
      onAttentionChange();
    });
    this.#stops = [() => guest.stop(), isolateEvents(this.element), followVisualViewport(this.element)];
  }

  /** Call before removing a toast. */
  leaving(toast: HTMLElement): void {
    this.#attention?.leaving(toast);
  }

  /** Call when the last toast has left. */
  rest(): void {
    this.#attention?.stop();
    this.#attention = undefined;
    runAll([...this.#stops.splice(0), this.#stopWatchingSize]);
    this.#stopWatchingSize = undefined;
    this.#setLandmark(null, null);
  }

  #setLandmark(role: string | null, label: string | null): void {
    setAttribute(this.element, 'role', role);
    setAttribute(this.element, 'aria-label', label);
  }
}
