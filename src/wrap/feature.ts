// The interfaces of `wrap`. A feature imports these, and never another feature.
import type { Rule } from '../common/options.js';
import type { Dictionary } from '../common/types.js';

/** One ability of an element, such as props or styles, with its option, its accessors and its behaviour. */
export interface Feature<Options = object, RendererType extends Renderer = Renderer> {
  /** The options that it owns, and what each accepts. */
  readonly options?: Dictionary<Rule>;
  /**
   * Runs once for each class, before the tag is registered. It returns a subclass with the members that the browser
   * needs.
   */
  extend?(Base: ElementBase, options: Options): ElementBase;
  /** Runs once for each class, and again when a lazy component arrives or is hot reloaded. */
  define?(definition: Definition<Options>): void;
  /** Runs as often as `define`, after the `define` of every feature. */
  finish?(definition: Definition<Options>): void;
  /**
   * Runs once for each element. It returns a controller if it has work to do. Elements may share a controller that has
   * no state.
   */
  attach?(host: Host<Options, RendererType>): Controller<Options, RendererType> | undefined;
}

/** Callbacks for the events in one element's life. Controllers are called in the order of the features. */
export interface Controller<Options = object, RendererType extends Renderer = Renderer> {
  hostConnected?(host: Host<Options, RendererType>): void;
  hostDisconnected?(host: Host<Options, RendererType>): void;
  attributeChanged?(host: Host<Options, RendererType>, name: string, text: string | null): void;
  /** The definition has been read again. */
  redefined?(host: Host<Options, RendererType>): void;

  /**
   * `willMount` and `didUnmount` run once for each component instance. `willRender` and `didRender` run for every
   * render.
   */
  willMount?(host: Host<Options, RendererType>, mount: Mount): void;
  willRender?(host: Host<Options, RendererType>, rendering: Rendering): void;
  didRender?(host: Host<Options, RendererType>): void;
  didUnmount?(host: Host<Options, RendererType>): void;

  /** The element's own component exists, and nothing of it has run. */
  componentCreated?(host: Host<Options, RendererType>): void;
  /** A component in the element's tree, its own included, is about to render for the first time. */
  componentAppears?(host: Host<Options, RendererType>, component: object, parent?: object): void;
  /** A hot reload has changed a component in the tree. */
  componentEdited?(host: Host<Options, RendererType>): void;
  /** Returns false if a listener cancelled the event. */
  emitted?(host: Host<Options, RendererType>, name: string, args: unknown[]): boolean | void;
}

export type HookArguments<Hook extends keyof Controller> =
  Parameters<Required<Controller>[Hook]> extends [unknown, ...infer Rest] ? Rest : never;

/** One element, as its features and its renderer see it. */
export interface Host<Options = object, RendererType extends Renderer = Renderer> {
  readonly element: UpdatingElement;
  readonly definition: Definition<Options>;
  readonly renderer: RendererType;
  readonly controllers: readonly Controller<Options, RendererType>[];
  /** Given by the `props` feature. */
  props: PropStore;
  /** Undefined while there is no component instance. */
  readonly mount: Mount | undefined;
  /** Set while a lazy component is loading. It never rejects. */
  loading: Promise<void> | undefined;
  /** Whatever else `updateComplete` waits for. */
  pending: Promise<void> | undefined;
  /** Calls `hook` on each controller that has it. False if one of them returned false. */
  notify<Hook extends keyof Controller>(hook: Hook, ...args: HookArguments<Hook>): boolean;
  /** Renders now what would have been rendered in a microtask. */
  flush(): void;
  /** Replaces the component instance with a new one. */
  remount(): void;
  /** Updates this element after its definition has been read again. */
  redefine(): void;
  /** From now on, controllers are also told of attributes that were unknown when the tag was registered. */
  observeAllAttributes(): void;
  /**
   * Changes to those attributes arrive a microtask late. This delivers them now, so that they cannot overwrite a newer
   * value.
   */
  takeAttributeChanges(): void;
  /** Reports an error that has no caller to be thrown to. */
  fail(error: unknown): void;
}

/** The settings of one component instance. Controllers fill them in during `willMount`. */
export interface Mount {
  /** Delays the mount until this resolves. The remaining controllers are skipped meanwhile. */
  waitFor?: Promise<void>;
  /** Components around the element's own, innermost first. */
  wrappers: readonly { readonly type: object | string; readonly props?: Dictionary }[];
  /** While the element is detached, the wrappers stay, with nothing in them. */
  outlivesRemoval?: boolean;
  /** Vue 3: what the elements around this one provide. */
  inherited?: object;
  /** Vue 3: the app context. */
  context?: object;
}

/** What one render shows. */
export interface Rendering {
  readonly props: Dictionary;
  attrs?: Dictionary<string>;
  /** The filled slots, by name. One without a render function is drawn as a native `<slot>`. */
  slots?: Map<string, ((slotProps: never) => object) | undefined>;
}

/** Mounts, updates and destroys one element's component. */
export interface Renderer {
  readonly vue: { nextTick(): Promise<void> };
  /** The component's public instance. */
  readonly instance: object | null;
  /** The component's own value of a prop, which includes its default. */
  prop(name: string): unknown;
  /** What the component offers to callers, as far as that is known yet. */
  exposedNames(): string[];
  /** Without `rendering`, it draws only the mount's wrappers. */
  render(mount: Mount, rendering?: Rendering): void;
  destroy(): void;
}

/** The parts that differ between Vue 2 and Vue 3. */
export interface Platform<RendererType extends Renderer = Renderer> {
  readonly Base: ElementBase;
  readonly canHydrate?: boolean;
  createRenderer(host: Host): RendererType;
  /** What `v-model` would bind, if the component has that prop. */
  modelOf(component: object): Model;
  isReservedSlot(name: string): boolean;
}

/** All that the elements of one class share. Features fill in the maps. */
export interface Definition<Options = object> {
  /** The call or the tag, for messages. */
  readonly label: string;
  readonly platform: Platform;
  /** The component's own `element` options, with those of the call over them. */
  readonly options: Options;
  /** What was given to `wrap`. */
  readonly source: object;
  /** Undefined until a lazy component has loaded. */
  readonly component: object | undefined;
  /** False until a lazy or async component has loaded, and its real props are known. */
  readonly isLoaded: boolean;
  /** The prototype of the element class. Accessors are defined on it. */
  readonly prototype: object;
  readonly props: Map<string, Prop>;
  /** The props again, by the element's property. */
  readonly properties: Map<string, Prop>;
  /** The attributes to observe, and the prop that each sets, if any. */
  readonly attributes: Map<string, Prop | undefined>;
  readonly events: Map<string, EventInit | undefined>;
  model: Model | undefined;
  /** The component renders with no shadow root. */
  isLight: boolean;
  /** Reads the definition again from this component. */
  read(component: unknown): void;
}

export interface Prop {
  readonly name: string;
  /** Constructor names in declared order. Empty where the type is unknown. */
  readonly types: string[];
  readonly attribute?: string | false;
  readonly reflect?: boolean;
  /** The element has this prop, but the component does not declare it and does not get it. */
  readonly hostOnly?: boolean;
  readonly limit?: Limit;
}

/** Narrows a prop to some values of its type. */
export interface Limit {
  readonly accepts: string;
  /** The value as the component should get it, or undefined if it is not allowed. */
  read(value: unknown): unknown;
}

/** The prop that `element.value` stands for, and the event by which the component changes it. */
export interface Model {
  readonly prop: string;
  readonly event: string;
}

export interface PropStore {
  read(prop: Prop): unknown;
  write(prop: Prop, value: unknown): void;
  /** What an attribute with this text would give the prop. */
  parse(prop: Prop, text: string): unknown;
}

/** The part of Lit's `ReactiveElement` that we need. */
export interface UpdatingElement extends HTMLElement {
  readonly renderRoot: HTMLElement | DocumentFragment;
  readonly isUpdatePending: boolean;
  readonly updateComplete: Promise<boolean>;
  connectedCallback(): void;
  disconnectedCallback(): void;
  update(changes: unknown): void;
  requestUpdate(): void;
  performUpdate(): void;
  getUpdateComplete(): Promise<boolean>;
}

export type ElementBase = new () => UpdatingElement;

/** The key under which an element keeps its host. */
export const HOST = Symbol('host');

/** Undefined for any other node, and while the element is being constructed. */
export const hostOf = <FoundTag extends Host = Host>(node: object): FoundTag | undefined =>
  (node as { [HOST]?: FoundTag })[HOST];
