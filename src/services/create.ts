import { onCloseAll } from '../common/close-all.js';
import { describe, refuse } from '../common/errors.js';
import { isCustomTag } from '../common/names.js';
import { runAll } from '../common/listeners.js';
import { isServer, onePerPage } from '../common/page-state.js';
import type { Cleanup, Dictionary } from '../common/types.js';
import { findTarget } from '../dom/find-target.js';
import { listen } from '../dom/listen.js';
import { whenRemoved } from '../dom/removal.js';
import { whenBody } from '../dom/when-body.js';
import { Call, closedHandle, type Handle } from './handle.js';
import { check, FLAG, isOptions, TARGET, type Rules } from './options.js';

export interface CreateOptions {
  /** Assigned as properties. */
  props?: Dictionary;
  /** Listeners by event name. */
  on?: Dictionary<((event: CustomEvent) => unknown) | undefined>;
  /** Where the element goes. The body by default. */
  target?: Element | ShadowRoot | string;
  /** Reuses the live element of this tag. */
  single?: boolean;
}

const RULES: Rules<CreateOptions> = {
  props: [
    'an object without innerHTML or outerHTML',
    (value) => isOptions(value) && !('innerHTML' in value || 'outerHTML' in value),
  ],
  on: [
    'an object of functions',
    (value) =>
      isOptions(value) && Object.values(value).every((each) => each == null || typeof each === 'function'),
  ],
  target: TARGET,
  single: FLAG,
};

/** The handles that `closeAll` and `single` may act on, each with the way to take it off the former's list. */
const listed = (): Map<Handle<CreateOptions, unknown>, Cleanup> => onePerPage('created', () => new Map());

/** Shows any custom element. Its `close` event removes it, and `closed` gives that event's `detail`. */
export function create<Result = unknown>(
  tag: string,
  options?: CreateOptions,
): Handle<CreateOptions, Result | undefined> {
  if (!isCustomTag(tag))
    refuse(`create(): the tag must be a custom element's name, such as "user-card"; got ${describe(tag)}`);
  const checked = check('create()', options, RULES);
  if (isServer()) return closedHandle(undefined);

  const live =
    checked.single &&
    [...listed().keys()].findLast(
      ({ element }) => element?.localName === tag && (element.isConnected || !document.body),
    );
  if (live) {
    live.update(checked);
    return live as Handle<CreateOptions, Result>;
  }
  const { handle, hasEnded } = new Created<Result>(tag, checked);
  if (!hasEnded) listed().set(handle, onCloseAll(handle.close));
  return handle;
}

/** Leaves a created element to its creator alone: `closeAll` and `single` pass it by. */
export function unlist(handle: Handle<CreateOptions, unknown>): void {
  listed().get(handle)?.();
  listed().delete(handle);
}

class Created<Result> extends Call<CreateOptions, Result | undefined> {
  readonly #element: HTMLElement;
  readonly #listeners: NonNullable<CreateOptions['on']> = {};
  readonly #stops: Cleanup[] = [];
  #stopWaiting: Cleanup | undefined;
  #stopWatching: Cleanup | undefined;

  constructor(tag: string, options: CreateOptions) {
    super();
    this.#element = document.createElement(tag);
    this.#listen('close');
    this.#apply(options);
    if (!options.target) this.#stopWaiting = whenBody(() => this.#moveTo(document.body));
  }

  protected get element(): HTMLElement {
    return this.#element;
  }

  protected update(patch: CreateOptions): void {
    this.#apply(check('create()', patch, RULES));
  }

  protected close(): void {
    this.end(undefined);
  }

  protected release(): void {
    unlist(this.handle);
    runAll([this.#stopWaiting, this.#stopWatching, ...this.#stops]);
    this.#element.remove();
  }

  #apply({ props, on, target }: CreateOptions): void {
    const parent = target === undefined ? undefined : findTarget('create(): "target"', target);
    Object.assign(this.#element, props);
    for (const type in on) {
      this.#listen(type);
      this.#listeners[type] = on[type];
    }
    if (parent && parent !== this.#element.parentNode) this.#moveTo(parent);
  }

  #listen(type: string): void {
    if (Object.hasOwn(this.#listeners, type)) return;
    this.#listeners[type] = undefined;
    const stop = listen<CustomEvent>(this.#element, type, (event) => {
      // A child's `close` may bubble by, and is not the element's own.
      const isClosing = type === 'close' && event.target === this.#element;
      // First, so that the listener can create the next `single` one.
      if (isClosing) unlist(this.handle);
      try {
        this.#listeners[type]?.call(this.#element, event);
      } finally {
        if (isClosing) this.end(event.detail);
      }
    });
    this.#stops.push(stop);
  }

  #moveTo(parent: ParentNode): void {
    this.#stopWaiting?.();
    this.#stopWatching?.();
    parent.append(this.#element);
    if (!this.hasEnded) this.#stopWatching = whenRemoved(this.#element, () => this.close());
  }
}
