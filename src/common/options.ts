import { describe, refuse } from './errors.js';
import type { Dictionary } from './types.js';

/** What an option accepts, in words and as a test. */
export type Rule = readonly [accepts: string, test: (value: unknown) => boolean];
export type Rules<Options> = Record<keyof Options & string, Rule>;

export const isText = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

/**
 * Whether `value` is a plain object. Reactive objects and those of another window count; nodes, arrays and events do
 * not.
 */
export const isOptions = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

/** This reads through the prototype, because a form's field named `nodeType` would hide the real member. */
export const isNode = (value: unknown): value is Node =>
  'nodeType' in Object(value) &&
  typeof Reflect.get(Object.getPrototypeOf(value) ?? {}, 'nodeType', value) === 'number';

export const STRING: Rule = ['a string', (value) => typeof value === 'string'];
export const TEXT: Rule = ['a string or a number', isText];
export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const CALLBACK: Rule = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Rule = ['an object', isOptions];
export const TARGET: Rule = [
  'an element or a selector',
  (value) => typeof value === 'string' || (isNode(value) && ('tagName' in value || 'host' in value)),
];
export const MILLISECONDS: Rule = [
  '0 or more milliseconds',
  (value) => typeof value === 'number' && value >= 0,
];

export const PROPS: Rule = [
  'an object without innerHTML, outerHTML or __proto__',
  (value) =>
    isOptions(value) && !('innerHTML' in value || 'outerHTML' in value || Object.hasOwn(value, '__proto__')),
];

export const BUTTON: Rule = [
  '{ label, onClick }',
  (value) => {
    const { label, onClick } = Object(value) as Dictionary;
    return isText(label) && label !== '' && (onClick == null || typeof onClick === 'function');
  },
];

export const oneOf = (values: readonly string[]): Rule => [
  `one of ${values.join(', ')}`,
  (value) => values.includes(value as string),
];

/**
 * The key of an internal option, which makes a call behave as a call of Element UI or Element Plus does. It is a
 * registered symbol, so users cannot pass it by accident, other copies of the library can read it, and older copies
 * skip it.
 */
export const KIT_BEHAVIOUR: unique symbol = Symbol.for('vue-element-bridge.kit-behaviour');

export interface WithKitBehaviour<Behaviour> {
  /** @internal */
  [KIT_BEHAVIOUR]?: Behaviour;
}

/** Throws if an option is unknown or breaks its rule. Returns a copy of `options` with undefined in place of null. */
export function check<Options extends object>(
  call: string,
  options: Options | null | undefined,
  rules: Rules<Options>,
): Options {
  if (options != null && !isOptions(options))
    refuse(`${call}: the options must be an object; got ${describe(options)}`);
  const checked: Dictionary = {};
  for (const [name, value] of Object.entries(options ?? {})) {
    if (!Object.hasOwn(rules, name))
      refuse(`${call}: "${name}" is not an option; use ${Object.keys(rules).join(', ')}`);
    const [accepts, test] = rules[name as keyof Options & string];
    if (value != null && !test(value))
      refuse(`${call}: "${name}" must be ${accepts}; got ${describe(value)}`);
    checked[name] = value ?? undefined;
  }
  const behaviour = (options as WithKitBehaviour<unknown> | undefined)?.[KIT_BEHAVIOUR];
  return (behaviour ? { ...checked, [KIT_BEHAVIOUR]: behaviour } : checked) as Options;
}
