import { hostOf, type Definition } from '../../feature.js';
import { inherited, isLitField, isTaken, warnOfClash } from '../../members.js';

function hasSetter(object: object | null, name: string): boolean {
  if (!object) return false;
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  return descriptor ? !!descriptor.set : hasSetter(Object.getPrototypeOf(object), name);
}

/** The DOM's own setter would write the text "undefined", where a prop goes back to its default. */
function clearAttributeOnNull(definition: Definition, name: string): void {
  const { prototype, properties } = definition;
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: HTMLElement) {
      return inherited(definition, name, this);
    },
    set(this: HTMLElement, value: unknown) {
      const attribute = properties.get(name)?.attribute;
      if (value == null && attribute) this.removeAttribute(attribute);
      else Reflect.set(Object.getPrototypeOf(prototype), name, value, this);
    },
  });
}

/** Gives the element class an accessor for each prop that has none yet. */
export function addAccessors(definition: Definition): void {
  const { prototype, properties } = definition;
  for (const name of properties.keys()) {
    if (Object.hasOwn(prototype, name)) continue;
    const clashes = isTaken(definition, name);
    const isNativeSetter = clashes && hasSetter(prototype, name);
    // `id`, `hidden` and their like write their own attribute, from which the prop is read.
    if (isNativeSetter && /^(aria.+|[a-z]+)$/.test(name)) {
      clearAttributeOnNull(definition, name);
      continue;
    }
    if (clashes) warnOfClash(definition, name);
    if (isNativeSetter || isLitField(name)) continue;

    // The prop is looked up each time, because lazy loading or a hot reload may change or remove it.
    Object.defineProperty(prototype, name, {
      configurable: true,
      // If the name is also a member of the DOM or of Lit, a read gives that member. A write still reaches the
      // component.
      get(this: HTMLElement) {
        const prop = properties.get(name);
        return prop && !clashes ? hostOf(this)!.props.read(prop) : inherited(definition, name, this);
      },
      set(this: HTMLElement, value: unknown) {
        const prop = properties.get(name);
        if (prop) hostOf(this)!.props.write(prop, value);
      },
    });
  }
}
