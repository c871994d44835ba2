import { warnOnce } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import type { Binding } from './binding.js';
import type { Definition } from './definition.js';

export const BINDING = Symbol();

export interface Bound {
  readonly [BINDING]: Binding;
}

/** Lit assigns these on each element, so they cannot have a setter of ours. */
export const isLitField = (name: string): boolean =>
  /^(renderRoot|hasUpdated|isUpdatePending|enableUpdating)$/.test(name);

/** All but the members that nothing relies on, or that a component is expected to refine. */
const isTaken = ({ prototype }: Definition, name: string): boolean =>
  (name in prototype && !/^(title|prefix|focus|blur)$/.test(name)) || isLitField(name);

const inherited = ({ prototype }: Definition, name: string, element: object): unknown =>
  Reflect.get(Object.getPrototypeOf(prototype), name, element);

const warnOfClash = ({ label }: Definition, name: string): void =>
  warnOnce(`${label}: "${name}" is a member of every element; use its attribute or vueComponent`);

/** Gives the element class an accessor for each prop that has none yet. */
export function addProps(definition: Definition): void {
  const prototype = definition.prototype as { __lookupSetter__(name: string): unknown };
  for (const name of definition.properties.keys()) {
    if (Object.hasOwn(prototype, name)) continue;
    const clashes = isTaken(definition, name);
    const isNativeSetter = clashes && prototype.__lookupSetter__(name);
    // `id`, `hidden` and their like write their own attribute, from which the prop is read.
    if (isNativeSetter && /^(aria.+|[a-z]+)$/.test(name)) continue;
    if (clashes) warnOfClash(definition, name);
    if (isNativeSetter || isLitField(name)) continue;

    Object.defineProperty(prototype, name, {
      // In a clash, reads give what the DOM or Lit needs, and writes reach the component without breaking that.
      get(this: Bound) {
        return clashes
          ? inherited(definition, name, this)
          : this[BINDING].values.read(definition.properties.get(name)!);
      },
      set(this: Bound, value: unknown) {
        this[BINDING].values.write(definition.properties.get(name)!, value);
      },
    });
  }
}

/** Gives the element class these members of its component. Using one mounts a component that is still waiting to. */
export function addExposed(definition: Definition, names: string[]): void {
  for (const name of names) {
    if (Object.hasOwn(definition.prototype, name) || /^[$_]/.test(name)) continue;
    if (isTaken(definition, name)) {
      warnOfClash(definition, name);
      continue;
    }
    Object.defineProperty(definition.prototype, name, {
      get(this: Bound) {
        return flushed(this)?.[name] ?? inherited(definition, name, this);
      },
      set(this: Bound, value: unknown) {
        (flushed(this) ?? {})[name] = value;
      },
    });
  }
}

function flushed({ [BINDING]: binding }: Bound): Dictionary | null {
  binding.flush();
  return binding.instance as Dictionary | null;
}
