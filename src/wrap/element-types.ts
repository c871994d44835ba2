// The types of the classes that `wrap` returns.
import { INTERNALS_MEMBERS } from '../common/form-members.js';
import type { EventsOf, ExposedOf, Hyphenate, PropsOf } from '../vue/inference.js';
import type { Renderers } from './features/scoped-slots.js';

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

type FormMembers = {
  name: string;
  disabled: boolean;
  required: boolean;
  setCustomValidity(message: string): void;
} & Pick<ElementInternals, (typeof INTERNALS_MEMBERS)[number]>;

type ComponentElement<Component, Options> = Listening<EventMap<EventsOf<Component>, Options>> &
  HTMLElement &
  Omit<PropsOf<Component>, keyof HTMLElement> &
  Model<PropsOf<Component>> &
  Omit<ExposedOf<Component>, keyof HTMLElement> &
  (Options extends { form: true } ? FormMembers : unknown) &
  (Options extends { form: 'button' }
    ? Pick<HTMLButtonElement, 'form' | 'name' | 'value' | 'type' | 'disabled'>
    : unknown) & {
    /** Resolves once the component shows every write made so far. */
    readonly updateComplete: Promise<boolean>;
    /** The component's instance, while it is mounted. */
    readonly vueComponent:
      (Component extends new (...args: never[]) => infer Instance ? Instance : object) | null;
  };

/** With the options that the component carries, as far as its type tells them. */
type AllOptions<Component, Given> = Component extends { element: infer Own }
  ? Omit<Own, keyof Given> & Given
  : Given;

export type ElementClass<Source, Options, Extra = unknown> = new () => ComponentElement<
  Loaded<Source>,
  AllOptions<Loaded<Source>, Options>
> &
  Extra;

export type Vue3ElementClass<Source, Options> = ElementClass<Source, Options, { renderers?: Renderers }>;
