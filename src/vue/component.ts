import type { Rule } from '../common/options.js';
import type { Dictionary } from '../common/types.js';

/** The options that we read, which both Vues spell alike. */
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

/** Names alone, or names with details. */
export type Declarations<Detail = unknown> = readonly string[] | Dictionary<Detail>;

export const DECLARATIONS: Rule = ['a list of names, or an object', (value) => typeof value === 'object'];

/** Looks through `Vue.extend` constructors and class components. */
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

/** A functional component is told from a function that loads one by its declarations. */
export const isLoader = (source: unknown): boolean =>
  typeof source === 'function' && optionsOf(source) === source && !('props' in source || 'emits' in source);

/** The options of a component and of all that it inherits, the winning ones last. */
export function lineage(component: object): ComponentOptions[] {
  const options = optionsOf(component);
  return [...[options.extends ?? [], options.mixins ?? []].flat().flatMap(lineage), options];
}

export const entriesOf = <Detail>(declarations?: Declarations<Detail>): [string, Detail?][] =>
  Array.isArray(declarations)
    ? declarations.map((name: string) => [name])
    : Object.entries(declarations ?? {});

export const declared = (
  component: object | undefined,
  key: 'props' | 'emits' | 'methods',
): [string, unknown?][] => lineage(component ?? {}).flatMap((options) => entriesOf(options[key] ?? []));
