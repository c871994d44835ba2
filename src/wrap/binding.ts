import type { ReactiveController } from 'lit';
import { report } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import type { Definition } from './definition.js';
import { PropValues } from './prop-values.js';
import { Styles } from './styles/styles.js';
import type { ElementOptions } from './types.js';

/** The part of Lit's `ReactiveElement` that a binding needs. */
export interface Host extends HTMLElement {
  readonly renderRoot: HTMLElement | DocumentFragment;
  readonly isUpdatePending: boolean;
  readonly updateComplete: Promise<boolean>;
  addController(controller: ReactiveController): void;
  requestUpdate(): void;
  performUpdate(): void;
  getUpdateComplete(): Promise<boolean>;
}

interface Ticking {
  nextTick(): Promise<void>;
}

/** Ties one element to its component, for as long as the element is in a page. Each Vue adds the rendering. */
export abstract class Binding<
  Options extends ElementOptions = ElementOptions,
  Vue extends Ticking = Ticking,
> implements ReactiveController {
  readonly values: PropValues = new PropValues(this);
  readonly styles: Styles = new Styles(this);
  /** A loader or an async `setup` that the first render waits for. */
  pending: Promise<void> | undefined;
  #hasRendered?: boolean;
  #isRendering?: boolean;

  constructor(
    readonly element: Host,
    readonly definition: Definition<Options>,
    readonly vue: Vue,
  ) {
    element.addController(this);
  }

  /** The component's public instance. */
  abstract get instance(): object | null;
  /** The component's own value of a prop, which includes its default. */
  abstract resolved(name: string): unknown;
  protected abstract render(component: object, props: Dictionary): void;
  /** Destroys the component, or deactivates it under `keepAlive`. */
  protected abstract release(): void;

  /** Renders now what would have been rendered in a microtask. */
  flush(): void {
    // A listener may use the element in the middle of a render, if the component emits while it mounts.
    if (this.element.isConnected && !this.#isRendering) this.element.performUpdate();
  }

  hostConnected(): void {
    const { component } = this.definition;
    if (component && !this.styles.components.length) this.styles.components = [component];
    // Each time, since the element may be in another document or tree now.
    this.styles.adopt();
    this.element.requestUpdate();
  }

  /** The update comes a microtask later, by when a moved element is back. */
  hostDisconnected(): void {
    this.element.requestUpdate();
  }

  hostUpdated(): void {
    const { component } = this.definition;
    this.#isRendering = true;
    try {
      if (!this.element.isConnected) return this.release();
      if (!component) return;
      if (!this.#hasRendered) this.prepare();
      this.render(component, this.values.take());
    } catch (error) {
      this.fail(error);
    } finally {
      this.#isRendering = false;
    }
  }

  fail(error: unknown): void {
    report(this.element.localName, error);
  }

  /** Runs once, before the first render. */
  protected prepare(): void {
    this.#hasRendered = true;
    // A subclass's fields, and props that a loader has only now made known.
    this.values.takeOwnProperties();
  }
}
