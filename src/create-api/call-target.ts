// The plugin's `callTarget` option: the default `$target` of one app's component calls.
import { TARGET, type Rule } from '../common/options.js';
import { findTarget } from '../dom/query/find-target.js';

type Target = Element | ShadowRoot | string;
export type CallTarget = Target | (() => Target | null | undefined);

export const CALL_TARGET: Rule = [
  `${TARGET[0]}, or a function that gives one`,
  (value) => typeof value === 'function' || TARGET[1](value),
];

/** It is kept with the app's members, where every copy of the library can find it. */
const KEY = Symbol.for('vue-element-bridge call target');

export function setCallTarget(members: object, target: CallTarget | undefined): void {
  if (target !== undefined) Object.assign(members, { [KEY]: target });
}

export function findCallTarget(label: string, members: object | undefined): Element | undefined {
  const given = (members as { [KEY]?: CallTarget } | undefined)?.[KEY];
  const target = typeof given === 'function' ? given() : given;
  return target == null ? undefined : (findTarget(`${label}: the plugin's "callTarget"`, target) as Element);
}
