import { onCloseAll } from '../../common/close-all.js';
import { refuse } from '../../common/errors.js';
import { runAll } from '../../common/callbacks.js';
import { isActive, type Owner } from '../../common/owner.js';
import type { Cleanup } from '../../common/types.js';
import { findTarget } from '../../dom/find-target.js';
import { pageBody, pageRoot } from '../../dom/native.js';
import { Call } from '../handle.js';
import { isNode } from '../../common/options.js';
import { after } from '../timer.js';
import { checkLoading, type LoadingOptions } from './options.js';

interface Loaders {
  elementOver(target: Element | null): HTMLElement | null | undefined;
  add(call: LoadingCall): void;
  remove(call: LoadingCall): void;
  draw(target: Element | null): void;
}

/** One request for a loader, with its delay and its minimum duration. */
export class LoadingCall extends Call<LoadingOptions, void> {
  /** Null for the whole page. */
  target: Element | null;
  /** Closed, but staying out its minimum duration. */
  isLingering = false;
  #shownAt: number | undefined;
  #stopTimer: Cleanup | undefined;
  readonly #stops: (Cleanup | undefined)[];

  constructor(
    private readonly loaders: Loaders,
    public options: LoadingOptions,
    readonly owner: Owner | undefined,
  ) {
    super();
    this.target = this.#findTarget(options);
    this.#stops = [
      onCloseAll(() => this.end()),
      owner?.watch(() => (owner.state === 'gone' ? this.end() : loaders.draw(this.target))),
    ];
    if (options.delay) this.#stopTimer = after(options.delay, () => this.#show());
    else this.#shownAt = performance.now();
    loaders.add(this);
  }

  get isVisible(): boolean {
    return this.#shownAt !== undefined && isActive(this.owner);
  }

  protected get element(): HTMLElement | null | undefined {
    return this.isVisible ? this.loaders.elementOver(this.target) : null;
  }

  protected update(patch: LoadingOptions): void {
    if (this.isLingering) return;
    const checked = checkLoading(patch);
    const target = 'target' in checked ? this.#findTarget(checked) : this.target;
    this.options = { ...this.options, ...checked };
    if (target === this.target) return this.loaders.draw(target);
    this.loaders.remove(this);
    this.target = target;
    this.loaders.add(this);
  }

  protected close(): void {
    if (this.hasEnded || this.isLingering) return;
    const remaining = this.isVisible
      ? this.#shownAt! + (this.options.minDuration ?? 0) - performance.now()
      : 0;
    if (remaining <= 0) return this.end();
    this.isLingering = true;
    this.#stopTimer = after(remaining, () => this.end());
    this.loaders.draw(this.target);
  }

  protected release(): void {
    runAll([this.#stopTimer, ...this.#stops]);
    this.loaders.remove(this);
  }

  #show(): void {
    this.#shownAt = performance.now();
    this.loaders.draw(this.target);
  }

  #findTarget({ target }: LoadingOptions): Element | null {
    if (target === undefined) return null;
    // The elements of a deactivated component are out of the page, but will be back.
    const element =
      isNode(target) && !isActive(this.owner) ? target : findTarget('loading(): "target"', target);
    if (!element.tagName) refuse('loading(): "target" must be an element, not a shadow root');
    return element === pageBody() || element === pageRoot() ? null : element;
  }
}
