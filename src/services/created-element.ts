import { runAll } from '../common/callbacks.js';
import { check, FLAG, isOptions, PROPS, TARGET, type Rules } from '../common/options.js';
import type { Cleanup, Dictionary } from '../common/types.js';
import { skipTurboMorphs } from '../dom/lifecycle/morphs.js';
import { whenRemoved } from '../dom/lifecycle/removal.js';
import { listen } from '../dom/listen.js';
import { pageBody, whenBody } from '../dom/page/body.js';
import { createElement } from '../dom/page/create-element.js';
import { appendTo } from '../dom/page/insert.js';
import { findTarget } from '../dom/query/find-target.js';
import { parentNodeOf } from '../dom/query/tree.js';
import { Call } from './handle.js';

type Listener = (event: CustomEvent) => unknown;

export interface CreateOptions {
  /** Assigned as properties. */
  props?: Dictionary;
  /** Listeners by event name. */
  on?: Dictionary<Listener | undefined>;
  /**
   * Where the element goes.
   * @default document.body
   */
  target?: Element | ShadowRoot | string;
  /**
   * Reuses the live element of this tag.
   * @default false
   */
  single?: boolean;
}

const RULES: Rules<CreateOptions> = {
  props: PROPS,
  on: [
    'an object of functions',
    (value) =>
      isOptions(value) && Object.values(value).every((each) => each == null || typeof each === 'function'),
  ],
  target: TARGET,
  single: FLAG,
};

export const checkCreate = (options?: CreateOptions): CreateOptions => check('create()', options, RULES);

/** One element, from being made to leaving the page. */
export class CreatedElement<Result> extends Call<CreateOptions, Result | undefined> {
  /** These remove the element from the lists of open elements, and stop watching it. They must be safe to run twice. */
  cleanups: Cleanup[] = [];
  readonly #element: HTMLElement;
  readonly #listeners = new Map<string, Listener | undefined>();
  readonly #stops: Cleanup[] = [];
  #stopWaiting: Cleanup | undefined;
  #stopWatching: Cleanup | undefined;

  constructor(tag: string, options: CreateOptions, findBody: () => HTMLElement | null) {
    super();
    this.#element = createElement(tag);
    this.#stops.push(skipTurboMorphs(this.#element));
    this.#listen('close');
    this.#apply(options);
    if (!options.target) this.#stopWaiting = whenBody(() => this.#moveTo(findBody() ?? pageBody()!));
  }

  protected get element(): HTMLElement {
    return this.#element;
  }

  protected update(patch: CreateOptions): void {
    this.#apply(checkCreate(patch));
  }

  protected close(): void {
    this.end(undefined);
  }

  protected release(): void {
    runAll([...this.cleanups, this.#stopWaiting, this.#stopWatching, ...this.#stops]);
    this.#element.remove();
  }

  #apply({ props, on, target }: CreateOptions): void {
    const parent = target === undefined ? undefined : findTarget('create(): "target"', target);
    Object.assign(this.#element, props);
    for (const type in on) {
      this.#listen(type);
      this.#listeners.set(type, on[type]);
    }
    if (parent && parent !== parentNodeOf(this.#element)) this.#moveTo(parent);
  }

  #listen(type: string): void {
    if (this.#listeners.has(type)) return;
    this.#listeners.set(type, undefined);
    const stop = listen<CustomEvent>(this.#element, type, (event) => {
      // A child's `close` may bubble by, and is not the element's own.
      const isClosing = type === 'close' && event.target === this.#element;
      // This runs before the listener, so that the listener can create the next `single` element.
      if (isClosing) runAll(this.cleanups);
      try {
        this.#listeners.get(type)?.call(this.#element, event);
      } finally {
        if (isClosing) this.end(event.detail);
      }
    });
    this.#stops.push(stop);
  }

  #moveTo(parent: ParentNode): void {
    this.#stopWaiting?.();
    this.#stopWatching?.();
    appendTo(parent, this.#element);
    if (!this.hasEnded) this.#stopWatching = whenRemoved(this.#element, () => this.close());
  }
}
