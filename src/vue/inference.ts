// These types read a component's shape and import nothing from Vue, so they work with both Vue 2 and Vue 3.
import type { Callback } from '../common/types.js';

type Nothing = Record<never, never>;

export type InstanceOf<Component> = Component extends new (...args: never[]) => infer Instance
  ? Instance
  : Nothing;

type AllProps<Component> =
  InstanceOf<Component> extends { $props: infer Props }
    ? Props
    : Component extends (props: infer Props, ...rest: never[]) => unknown
      ? Props
      : Record<string, unknown>;

type VueKey = 'key' | 'ref' | 'ref_for' | 'ref_key' | 'class' | 'style' | `onVnode${string}`;
type ListenerKey = `on${Capitalize<string>}`;

export type PropsOf<Component> = {
  -readonly [
    Key in keyof AllProps<Component> as Exclude<Key, VueKey | ListenerKey>
  ]: AllProps<Component>[Key];
};

/** Vue 3 describes events as `onName` props. */
type ListenerProps<Props> = {
  [
    Key in keyof Props as Key extends VueKey
      ? never
      : Key extends `on${infer Name}` & ListenerKey
        ? Uncapitalize<Name>
        : never
  ]-?: NonNullable<Props[Key]> extends (...args: infer Args) => unknown ? Args : never;
};

type ArgumentsOf<Validators> = {
  [Name in keyof Validators as Validators[Name] extends Callback ? Name : never]: Validators[Name] extends (
    ...args: infer Args
  ) => unknown
    ? Args
    : never;
};

/** Vue 2 keeps them in the `emits` option, whose type also admits a list of names. */
type EmitsOption<Component> = Component extends { emits?: infer Emits }
  ? [Exclude<Emits, unknown[] | undefined>] extends [never]
    ? Nothing
    : ArgumentsOf<Exclude<Emits, unknown[] | undefined>>
  : Nothing;

/** The arguments of each event, by name. */
export type EventsOf<Component> = ListenerProps<AllProps<Component>> &
  Omit<EmitsOption<Component>, keyof ListenerProps<AllProps<Component>>>;

export type ExposedOf<Component> = Omit<
  InstanceOf<Component>,
  | `$${string}`
  | `_${string}`
  | (string extends keyof AllProps<Component> ? never : keyof AllProps<Component>)
  | (InstanceOf<Component> extends { $data: infer Data }
      ? string extends keyof Data
        ? never
        : keyof Data
      : never)
>;

export type Camelize<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camelize<Tail> & string>}`
  : Name;

export type Hyphenate<Name> = Name extends `${infer Letter}${infer Tail}`
  ? `${Letter extends Lowercase<Letter> ? Letter : `-${Lowercase<Letter>}`}${Hyphenate<Tail>}`
  : Name & string;
