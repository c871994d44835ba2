import type { Callback, Dictionary } from '../common/types.js';
import type { Camelize, EventsOf, PropsOf } from '../vue/inference.js';
import type { CallTarget } from './call-target.js';

export interface ApiOptions {
  /** Names the `$create…` method, in place of the component's own name. */
  name?: string;
  /** The events that an `onName` key may listen to. */
  events?: readonly string[];
  /**
   * Reuses one instance per caller.
   * @default false
   */
  single?: boolean;
}

export interface ApiNaming {
  /**
   * Removed from the start of a component's name in its `$create…` method.
   * @default ''
   */
  componentPrefix?: string;
  /**
   * The start of each method's name.
   * @default '$create-'
   */
  apiPrefix?: string;
}

export interface ApiSettings extends ApiNaming {
  /**
   * The default `$target` of this app's component calls, or a function that gives it.
   * @default document.body
   */
  callTarget?: CallTarget;
}

/** Vue 2's data object, in which both Vues are told how to render a created component. */
export interface RenderData extends Dictionary {
  props: Dictionary;
  on: Dictionary<Callback | Callback[]>;
}

export type CreateElement = (type: string | object, data?: unknown, children?: unknown) => object;
export type RenderFn = (h: CreateElement) => unknown;
export type BeforeHook = (renderData: RenderData, renderFn: RenderFn | null, single: boolean) => void;

type Listener<Args> = (...args: Args extends unknown[] ? Args : never[]) => unknown;

type Config<Props, Events> = Partial<Props> & {
  [Name in keyof Events & string as `on${Capitalize<Camelize<Name> & string>}`]?: Listener<Events[Name]>;
} & {
  /** Props that follow the caller: a member's name, a ref, or a function that gives them all. */
  $props?:
    | { [Name in keyof Props]?: Props[Name] | string | { readonly value: Props[Name] } }
    | (() => Partial<Props>);
  /** Listeners: functions, or names of the caller's methods. */
  $events?: keyof Events extends never
    ? Dictionary<Callback | string>
    : { [Name in keyof Events]?: Listener<Events[Name]> | string };
  /**
   * Where the component goes.
   * @default document.body
   */
  $target?: Element | string;
  [renderData: `$${string}`]: unknown;
} & (keyof Events extends never ? { [listener: `on${Capitalize<string>}`]: Callback | undefined } : unknown);

export type ApiConfig<Component> = Config<PropsOf<Component>, EventsOf<Component>>;

type Args<Instance, Name extends string> = Instance extends {
  [Key in Name]: (...args: infer List) => unknown;
}
  ? List
  : [];

type Controlled<Instance, Props> = Omit<Instance, 'show' | 'hide' | 'remove'> & {
  show(...args: Args<Instance, 'show'>): Controlled<Instance, Props>;
  hide(...args: Args<Instance, 'hide'>): Controlled<Instance, Props>;
  remove(...args: Args<Instance, 'remove'>): void;
  $updateProps(props: Partial<Props>): void;
};

export type Created<Component = unknown> = Controlled<
  Component extends new (...args: never[]) => infer Instance ? Instance : object,
  PropsOf<Component>
>;

type ClosePayload<Events> = Events extends { close: infer List extends unknown[] }
  ? List extends []
    ? undefined
    : List[0]
  : unknown;

type Calls<Component, Result> = {
  (config?: ApiConfig<Component>, single?: boolean): Result;
  (config: ApiConfig<Component> | undefined, renderFn: RenderFn | null | undefined, single?: boolean): Result;
};

export type Api<Component = unknown> = {
  /** Renders the component, and returns its instance. */
  create: Calls<Component, Created<Component>>;
  /** Creates and shows it. Resolves with the payload of its `close` event, or undefined if it is removed first. */
  open: Calls<Component, Promise<ClosePayload<EventsOf<Component>> | undefined>>;
  /** Adds a hook that runs before each call, and may change its render data. */
  before(hook: BeforeHook): void;
};

export type CreateAPI = <Component extends object>(
  component: Component,
  eventsOrOptions?: readonly string[] | ApiOptions | boolean,
  single?: boolean,
) => Api<Component>;

export type UseAPI = <Component extends object>(
  component: Component,
  options?: Omit<ApiOptions, 'name'>,
) => Api<Component>;
