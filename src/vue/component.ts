import type { Rule } from '../common/options.js';
import type { Dictionary } from '../common/types.js';

/** The component options that we read, of either Vue. */
export interface ComponentOptions {
  name?: string;
  /** The file name, which the compiler gives a `<script setup>` component. */
  __name?: string;
  extends?: object;
  mixins?: object[];
  props?: Declarations;
  emits?: Declarations;
  methods?: Dictionary;
  styles?: (string | CSSStyleSheet)[];
  model?: { prop?: string; event?: string };
  setup?: object;
  /** Ours: the options that the component carries for `wrap`. */
  element?: object;
}

/** A list of names, or an object with details by name, as in Vue's `props` and `emits`. */
export type Declarations<Detail = unknown> = readonly string[] | Dictionary<Detail>;

export const DECLARATIONS: Rule = ['a list of names, or an object', (value) => typeof value === 'object'];

/** The options of a component. It also accepts a `Vue.extend` constructor or a class component. */
export function optionsOf(component: object): ComponentOptions {
  const { options, __vccOpts } = component as Dictionary<ComponentOptions | undefined>;
  return (typeof component === 'function' && (options ?? __vccOpts)) || component;
}

export const isComponent = (value: unknown): value is object =>
  typeof value === 'function' ||
  (Object(value) === value &&
    ['render', 'ssrRender', 'template', 'setup', 'extends', 'mixins'].some(
      (key) => key in (value as object),
    ));

/**
 * Whether `source` is a function that loads a component. A function that declares props or emits is a functional
 * component.
 */
export const isLazyComponent = (source: unknown): boolean =>
  typeof source === 'function' && optionsOf(source) === source && !('props' in source || 'emits' in source);

/** The options of a component's `extends` and `mixins`, and then its own. Later ones override earlier ones. */
export function optionsChain(component: object): ComponentOptions[] {
  const options = optionsOf(component);
  return [...[options.extends ?? [], options.mixins ?? []].flat().flatMap(optionsChain), options];
}

export const entriesOf = <Detail>(declarations?: Declarations<Detail>): [string, Detail?][] =>
  Array.isArray(declarations)
    ? declarations.map((name: string) => [name])
    : Object.entries(declarations ?? {});

export const declared = (
  component: object | undefined,
  key: 'props' | 'emits' | 'methods',
): [string, unknown?][] => optionsChain(component ?? {}).flatMap((options) => entriesOf(options[key] ?? []));
