import type { Content, Dictionary } from '../common/types.js';
import type { Declarations } from '../vue/component.js';
import type { EventsOf, ExposedOf, Hyphenate, PropsOf } from '../vue/inference.js';

/** `String`, `Number`, `Boolean`, `Array`, `Object` or any other constructor. */
export type PropType = { readonly name: string };

export interface PropOptions {
  /** Restores a type that a production build erased. */
  type?: PropType | readonly PropType[];
  /** Another attribute name, in lower case, or `false` for none. */
  attribute?: string | boolean;
  /** Writes the value back to the attribute. */
  reflect?: boolean;
}

export interface ElementOptions {
  props?: Declarations<PropOptions>;
  /** How each event is dispatched. All three flags are false by default. */
  events?: Declarations<EventInit>;
  /** `'value'`: one argument as itself, several as an array. `'array'`: always an array. */
  detail?: 'value' | 'array';
  styles?: string | CSSStyleSheet | readonly (string | CSSStyleSheet)[];
  /** Mirrors the page's stylesheets: all of them, or those whose `<style>` or `<link>` matches a selector. */
  pageStyles?: boolean | string;
  /** Keeps the component while the element is detached. */
  keepAlive?: boolean;
}

export interface Vue3ElementOptions<App> extends ElementOptions {
  /** `false` renders in light DOM. */
  shadow?: boolean;
  /** An app whose plugins and provides all these elements share. */
  app?: App;
  /** Gives each element an app of its own. */
  configureApp?(app: App, element: HTMLElement): void;
  /** Makes the element a form control. */
  form?: boolean;
}

export interface Vue2ElementOptions extends ElementOptions {
  /** Root options such as `store`, `router` and `i18n`, or a function that gives them per element. */
  root?: Dictionary | ((element: HTMLElement) => Dictionary);
}

export type Renderers = Dictionary<(slotProps: never) => Content | null | undefined>;

type Loaded<Source> = Source extends () => Promise<infer Module>
  ? Module extends { default: infer Component }
    ? Component
    : Module
  : Source;

type Detail<Args, Options> = Options extends { detail: 'array' }
  ? Args
  : Args extends []
    ? null
    : Args extends [unknown?]
      ? Args[0]
      : Args;

type EventMap<Events, Options> = {
  [Name in keyof Events as (Name & string) | Hyphenate<Name>]: CustomEvent<Detail<Events[Name], Options>>;
};

/** `addEventListener` and its opposite, with the events of `Events` before the DOM's. */
export type Listening<Events> = {
  [Method in 'addEventListener' | 'removeEventListener']: <Name extends keyof Events>(
    type: Name,
    listener: (event: Events[Name]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void;
};

type Model<Props> = 'value' extends keyof Props
  ? unknown
  : Props extends { modelValue?: infer Value }
    ? 'modelValue' extends keyof Props
      ? { value: Value }
      : unknown
    : unknown;

type FormMembers = { name: string; disabled: boolean; required: boolean } & Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
>;

type ComponentElement<Component, Options> = Listening<EventMap<EventsOf<Component>, Options>> &
  HTMLElement &
  Omit<PropsOf<Component>, keyof HTMLElement> &
  Model<PropsOf<Component>> &
  Omit<ExposedOf<Component>, keyof HTMLElement> &
  (Options extends { form: true } ? FormMembers : unknown) & {
    /** Resolves once the component shows every write made so far. */
    readonly updateComplete: Promise<boolean>;
    /** The component's instance, while it is mounted. */
    readonly vueComponent:
      (Component extends new (...args: never[]) => infer Instance ? Instance : object) | null;
  };

export type ElementClass<Source, Options, Extra = unknown> = new () => ComponentElement<
  Loaded<Source>,
  Options
> &
  Extra;

export type Vue3ElementClass<Source, Options> = ElementClass<Source, Options, { renderers?: Renderers }>;
