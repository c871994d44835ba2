import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { report } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import type { Definition } from './definition.js';
import { containNativeTwins, type NativeTwins } from './events.js';
import { PropValues } from './prop-values.js';
import type { Prop } from './props.js';
import { Styles } from './styles/styles.js';
import type { ElementOptions } from './types.js';

/** The part of Lit's `ReactiveElement` that a binding needs. */
export interface Host extends HTMLElement, ReactiveControllerHost {
  readonly renderRoot: HTMLElement | DocumentFragment;
  readonly isUpdatePending: boolean;
  performUpdate(): void;
}

/** Ties one element to its component, for as long as the element is in a page. Each Vue adds the rendering. */
export abstract class Binding<Options extends ElementOptions = ElementOptions> implements ReactiveController {
  readonly values: PropValues = new PropValues(this);
  readonly styles: Styles;
  twins: NativeTwins | undefined;
  /** A loader or an async `setup` that the first render waits for. */
  pending: Promise<void> | undefined;
  #mayLoad = false;
  #hasRendered = false;

  constructor(
    readonly element: Host,
    readonly definition: Definition<Options>,
  ) {
    this.styles = new Styles(element, definition.options);
    element.addController(this.styles);
    element.addController(this);
  }

  /** The component's public instance. */
  abstract get instance(): object | null;
  abstract resolved(name: string): unknown;
  abstract nextTick(): Promise<void>;
  protected abstract render(component: object, props: Dictionary): void;
  /** Destroys the component, or deactivates it under `keepAlive`. */
  protected abstract release(): void;

  changed(): void {
    this.element.requestUpdate();
  }

  /** Renders now what would have been rendered in a microtask. */
  flush(): void {
    if (this.element.isConnected) this.element.performUpdate();
  }

  hostConnected(): void {
    this.#mayLoad = true;
    this.element.requestUpdate();
  }

  /** The update comes a microtask later, by when a moved element is back. */
  hostDisconnected(): void {
    this.element.requestUpdate();
  }

  hostUpdated(): void {
    const { component, props } = this.definition;
    try {
      if (!this.element.isConnected) return this.release();
      if (!component) return this.#load();
      if (!this.#hasRendered) this.#prepare();
      this.render(component, this.values.take(props));
      for (const prop of props.values()) this.values.reflect(prop);
    } catch (error) {
      report(`<${this.element.localName}> failed`, error);
    }
  }

  #prepare(): void {
    this.#hasRendered = true;
    containNativeTwins(this);
    const { component, source, props } = this.definition;
    // A subclass's fields, and props that a loader has only now made known.
    takeOwnProperties(this, (prop, value) => this.values.write(prop, value));
    if (component === source) return;
    // Text that arrived before the loader did can be parsed now that the types are known.
    for (const [name, value] of Object.entries(this.values.take(props)))
      this.values.write(props.get(name)!, value);
    
  }

  #load(): void {
    if (!this.#mayLoad) return;
    this.#mayLoad = false;
    this.pending = this.definition.load().then(
      () => this.element.requestUpdate(),
      (error: unknown) => report(`<${this.element.localName}> could not load its component`, error),
    );
  }
}

/** A value that was assigned before its accessor existed is an own property, which hides the accessor. */
export function takeOwnProperties({ element, definition }: Binding, take: (prop: Prop, value: unknown) => void): void {
  const own = element as unknown as Dictionary;
  for (const name of definition.properties) {
    if (!Object.hasOwn(element, name) || isLitField(name)) continue;
    const value = own[name];
    delete own[name];
    take(definition.propFor(name)!, value);
  }
}

/** Lit assigns these on each element, so they cannot have a setter of ours. */
export const isLitField = (name: string): boolean =>
  /^(renderRoot|hasUpdated|isUpdatePending|enableUpdating)$/.test(name);
