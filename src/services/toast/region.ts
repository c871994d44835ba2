import { REGION_NOTICED_MS } from '../../../elements/shared/use-repeat.js';
import { toastRegionElement } from '../../../elements/toast-region/index.js';
import { runAll } from '../../common/callbacks.js';
import { label } from '../../common/settings.js';
import type { Cleanup } from '../../common/types.js';
import { setAttribute } from '../../dom/attribute.js';
import { watchLayout } from '../../dom/fallbacks/layout.js';
import { PopoverPlacement } from '../../dom/other-modals/placement.js';
import { isolateEvents } from '../../dom/other-modals/isolate-events.js';
import { followVisualViewport } from '../../dom/page/visual-viewport.js';
import { showBuiltIn, type BuiltInHandle } from '../built-in.js';
import { InteractionTracker } from './interaction-tracker.js';

/**
 * The live region that holds the toasts. It stays in the page when it is empty, but then has no listeners or
 * observers.
 */
export class Region {
  readonly element: HTMLElement;
  readonly #shown: BuiltInHandle;
  #placedAt = performance.now();
  #tracker: InteractionTracker | undefined;
  #stops: (Cleanup | undefined)[] = [];

  #stopWatchingSize: Cleanup | undefined;

  constructor(private readonly onResize: () => void) {
    this.#shown = showBuiltIn(toastRegionElement, {});
    this.element = this.#shown.element!;
    this.element.setAttribute('aria-live', 'polite');
  }

  /** Whether screen readers may not have noticed the region yet. Text that is added now has to be added again later. */
  get isNew(): boolean {
    return performance.now() - this.#placedAt < REGION_NOTICED_MS;
  }

  get isGone(): boolean {
    return !this.#shown.element;
  }

  get isPaused(): boolean {
    return !!this.#tracker?.isPaused;
  }

  isHoveredOrFocused(toast: HTMLElement | null | undefined): boolean {
    return !!toast && !!this.#tracker?.isHoveredOrFocused(toast);
  }

  /** How many of `toasts`, from the first, fit on the screen. The first always does. Until `deactivate`, a resize is reported. */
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
  activate(onPauseChange: () => void): void {
    if (this.#tracker && this.element.isConnected) return;
    this.deactivate();
    this.#setLandmark('region', label('notifications'));
    const tracker = (this.#tracker = new InteractionTracker(this.element, onPauseChange));
    const placement = new PopoverPlacement(this.element, () => {
      this.#placedAt = performance.now();
      tracker.leaving(this.element);
      onPauseChange();
    });
    this.#stops = [() => placement.stop(), isolateEvents(this.element), followVisualViewport(this.element)];
  }

  /** Call before removing a toast. */
  leaving(toast: HTMLElement): void {
    this.#tracker?.leaving(toast);
  }

  /** Call when the last toast has left. */
  deactivate(): void {
    this.#tracker?.stop();
    this.#tracker = undefined;
    runAll([...this.#stops.splice(0), this.#stopWatchingSize]);
    this.#stopWatchingSize = undefined;
    this.#setLandmark(null, null);
  }

  #setLandmark(role: string | null, label: string | null): void {
    setAttribute(this.element, 'role', role);
    setAttribute(this.element, 'aria-label', label);
  }
}
