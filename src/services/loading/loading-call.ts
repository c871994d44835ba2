import { runAll } from '../../common/callbacks.js';
import { onCloseAll } from '../../common/close-all.js';
import { refuse } from '../../common/errors.js';
import { isNode } from '../../common/options.js';
import { isActive, type Owner } from '../../common/owner.js';
import type { Cleanup } from '../../common/types.js';
import { pageBody, pageRoot } from '../../dom/page/body.js';
import { after } from '../../dom/page/timer.js';
import { findTarget } from '../../dom/query/find-target.js';
import { Call } from '../handle.js';
import { checkLoading, type LoadingOptions, type LoadingState, type Place } from './options.js';

interface Loaders {
  elementAt(place: Place): HTMLElement | null | undefined;
  add(call: LoadingCall): void;
  becameDue(call: LoadingCall): void;
  remove(call: LoadingCall): void;
  draw(place: Place): void;
}

/** One request for a loader, with its delay and its minimum duration. */
export class LoadingCall extends Call<LoadingOptions, void> {
  place: Place;
  /** Higher for a newer call. */
  order = 0;
  /** The call is closed, but stays until it has been visible for `minDuration`. */
  isClosing = false;
  #shownAt: number | undefined;
  #stopTimer: Cleanup | undefined;
  readonly #stops: (Cleanup | undefined)[];

  constructor(
    private readonly loaders: Loaders,
    public options: LoadingState,
    readonly owner: Owner | undefined,
  ) {
    super();
    this.place = this.#findPlace(options);
    this.#stops = [
      onCloseAll(() => this.end()),
      owner?.watch(() => (owner.state === 'gone' ? this.end() : loaders.draw(this.place))),
    ];
    if (options.delay) this.#stopTimer = after(options.delay, () => this.showNow());
    else this.#shownAt = performance.now();
    loaders.add(this);
  }

  get isDue(): boolean {
    return this.#shownAt !== undefined;
  }

  get isVisible(): boolean {
    return this.isDue && isActive(this.owner);
  }

  protected get element(): HTMLElement | null | undefined {
    return this.isVisible ? this.loaders.elementAt(this.place) : null;
  }

  protected update(patch: LoadingOptions): void {
    if (this.isClosing) return;
    const checked = checkLoading(patch);
    const options = { ...this.options, ...checked };
    const place = 'target' in checked || 'bar' in checked ? this.#findPlace(options) : this.place;
    this.options = options;
    if (place === this.place) return this.loaders.draw(place);
    this.loaders.remove(this);
    this.place = place;
    this.loaders.add(this);
  }

  protected close(): void {
    if (this.hasEnded || this.isClosing) return;
    const remaining = this.isVisible
      ? this.#shownAt! + (this.options.minDuration ?? 0) - performance.now()
      : 0;
    if (remaining <= 0) return this.end();
    this.isClosing = true;
    this.#stopTimer = after(remaining, () => this.end());
    this.loaders.draw(this.place);
  }

  protected release(): void {
    runAll([this.#stopTimer, ...this.#stops]);
    this.loaders.remove(this);
  }

  /** Ends the delay. */
  showNow(): void {
    this.#stopTimer?.();
    this.#shownAt = performance.now();
    this.loaders.becameDue(this);
  }

  #findPlace({ target, bar }: LoadingOptions): Place {
    if (target === undefined) return bar ? 'bar' : 'page';
    if (bar) refuse('loading(): a "bar" is along the top of the viewport, and takes no "target"');
    // The elements of a deactivated component are out of the page, but will be back.
    const element =
      isNode(target) && !isActive(this.owner) ? target : findTarget('loading(): "target"', target);
    if (!element.tagName) refuse('loading(): "target" must be an element, not a shadow root');
    return element === pageBody() || element === pageRoot() ? 'page' : element;
  }
}
