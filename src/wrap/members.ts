import { warnOnce } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import { declared } from '../vue/component.js';
import { isLitField, type Binding } from './binding.js';
import type { Definition } from './definition.js';

export const BINDING = Symbol();

export interface Bound {
  readonly [BINDING]: Binding;
}

/** Members of `HTMLElement` that nothing relies on, or that a component is expected to refine. */
const REPLACEABLE = /^(title|prefix|focus|blur)$/;

/** The members that an element class has for its component. */
export class Members {
  readonly #prototype: object;
  readonly #definition: Definition;
  readonly #seen = new Set<string>();

  constructor(prototype: object, definition: Definition) {
    this.#prototype = prototype;
    this.#definition = definition;
  }

  /** Adds the props and methods that are known before the component runs. */
  addDeclared(): void {
    const { properties, component = {} } = this.#definition;
    for (const name of properties) if (this.#isNew(name)) this.#addProp(name);
    this.addExposed(declared(component, 'methods').map(([name]) => name));
  }

  addExposed(names: string[]): void {
    for (const name of names) {
      if (!this.#isNew(name) || /^[$_]/.test(name)) continue;
      if (this.#clashes(name)) {
        this.#warn(name, `call it through element.vueComponent`);
        continue;
      }
      const instanceOf = ({ [BINDING]: binding }: Bound): Dictionary | null => {
        binding.flush();
        return binding.instance as Dictionary | null;
      };
      const fallback = (this.#prototype as Dictionary)[name === 'focus' || name === 'blur' ? name : ''];
      Object.defineProperty(this.#prototype, name, {
        configurable: true,
        get(this: Bound) {
          return instanceOf(this)?.[name] ?? fallback;
        },
        set(this: Bound, value: unknown) {
          const instance = instanceOf(this);
          if (instance) instance[name] = value;
        },
      });
    }
  }

  #addProp(name: string): void {
    const definition = this.#definition;
    let get = function (this: Bound): unknown {
      return this[BINDING].values.read(definition.propFor(name)!);
    };
    if (this.#clashes(name)) {
      const inherited = findDescriptor(this.#prototype, name);
      // `id`, `hidden` and their like write their own attribute, from which the prop is read.
      if (inherited?.set && /^(aria.+|[a-z]+)$/.test(name)) return;
      this.#warn(name, `give the prop by attribute, or rename it`);
      if (inherited?.set || isLitField(name)) return;
      // Reads keep giving what the DOM or Lit needs, and a write reaches the component instead of breaking it.
      get = inherited?.get ?? (() => inherited?.value);
    }
    Object.defineProperty(this.#prototype, name, {
      configurable: true,
      enumerable: true,
      get,
      set(this: Bound, value: unknown) {
        this[BINDING].values.write(definition.propFor(name)!, value);
      },
    });
  }

  #isNew(name: string): boolean {
    return !this.#seen.has(name) && !!this.#seen.add(name);
  }

  #clashes(name: string): boolean {
    return (name in this.#prototype && !REPLACEABLE.test(name)) || isLitField(name);
  }

  #warn(name: string, advice: string): void {
    warnOnce(`${this.#definition.label}: every element already has a member "${name}"; ${advice}`);
  }
}

function findDescriptor(object: object | null, name: string): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, name) ?? findDescriptor(Object.getPrototypeOf(object), name))
    : undefined;
}
