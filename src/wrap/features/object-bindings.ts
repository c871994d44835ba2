// A template writes `:user-info="user"`. Vue then calls `setAttribute` with the object, and React first looks for a
// property of exactly that name. Either would otherwise leave "[object Object]".
import { camelize } from '../../common/names.js';
import { hostOf, type Feature, type Prop } from '../feature.js';

const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && !!value);

/**
 * The attribute names under which each element was given an object. No attribute is set for those, so
 * `removeAttribute` has to clear the prop.
 */
const bound = new WeakMap<Element, Set<string>>();

/**
 * Whether the prop takes only text, numbers or booleans. An object such as a `URL` is then turned into text as usual.
 */
const isForText = ({ types }: Prop): boolean =>
  types.includes('String') && types.every((type) => /^(String|Number|Boolean)$/.test(type));

/**
 * Writes `value` to the prop behind the attribute `name`. Returns false if there is no such prop that takes an object.
 */
function bind(element: Element, name: string, value: unknown): boolean {
  const { definition, props } = hostOf(element)!;
  const prop = definition.attributes.get(name.toLowerCase());
  if (prop ? isForText(prop) : definition.isLoaded || name in element) return false;

  element.removeAttribute(name);
  // As an own property, it waits for the component that is still to be loaded.
  if (prop) props.write(prop, value);
  else Reflect.set(element, camelize(name), value);
  bound.set(element, new Set(bound.get(element)).add(name));
  return true;
}

export const objectBindings: Feature = {
  extend: (Base) =>
    class extends Base {
      override setAttribute(name: string, value: string): void {
        if (!isObject(value) || !bind(this, name, value)) super.setAttribute(name, value);
      }

      override removeAttribute(name: string): void {
        if (bound.get(this)?.delete(name)) {
          const { definition, props } = hostOf(this)!;
          const prop = definition.attributes.get(name.toLowerCase());
          if (prop) props.write(prop, undefined);
          else Reflect.deleteProperty(this, camelize(name));
        }
        super.removeAttribute(name);
      }
    },

  finish({ attributes, prototype }) {
    for (const [name, prop] of attributes) {
      if (!prop || !name.includes('-') || name in prototype) continue;
      Object.defineProperty(prototype, name, {
        configurable: true,
        // Return only objects. If Vue reads a number or text here, it writes 0 or '' in place of null.
        get(this: Element) {
          const value = hostOf(this)!.props.read(prop);
          return isObject(value) ? value : undefined;
        },
        set(this: Element, value: unknown) {
          if (value == null) this.removeAttribute(name);
          else this.setAttribute(name, value as string);
        },
      });
    }
  },
};
