import { soon } from '../../../common/callbacks.js';
import { describe, warnOnce } from '../../../common/errors.js';
import type { Dictionary } from '../../../common/types.js';
import { setAttribute } from '../../../dom/attribute.js';
import type { Controller, Host, Prop, PropStore, Rendering } from '../../feature.js';
import { isLitField } from '../../members.js';
import { valueText } from '../../value-text.js';
import { looksFalse, parseAttribute } from './parse-attribute.js';

/**
 * Applies the prop's limit. '' is always allowed, because frameworks write it for a text prop that is bound to
 * nothing.
 */
const limited = ({ limit }: Prop, value: unknown): unknown =>
  limit && value != null && value !== '' ? limit.read(value) : value;

/** One element's props: what the page has written, by property or by attribute. */
export class PropValues implements PropStore, Controller {
  readonly #host: Host;
  readonly #values: Dictionary = {};
  /** Attributes whose next `attributeChanged` is ignored, because a property has set a newer value. */
  #outdated: Set<string> | undefined;
  #isReflecting = false;
  /** A subclass's constructor runs after ours, and the browser refuses a new element that has given itself an attribute. */
  #mayBeConstructing = false;

  constructor(host: Host) {
    this.#host = host;
    // An upgrade reports the attributes that the element had before, and not one that is reflected meanwhile.
    const attributes = host.element.hasAttributes() ? host.element.getAttributeNames() : undefined;
    if (this.#takeOwnProperties() && attributes) this.#outdate(attributes);
    this.#mayBeConstructing = Object.getPrototypeOf(host.element) !== host.definition.prototype;
    if (this.#mayBeConstructing) soon(() => this.hostConnected());
  }

  hostConnected(): void {
    this.#mayBeConstructing = false;
  }

  read({ name, hostOnly }: Prop): unknown {
    return hostOnly || Object.hasOwn(this.#values, name)
      ? this.#values[name]
      : this.#host.renderer.prop(name);
  }

  write(prop: Prop, value: unknown): void {
    this.#host.takeAttributeChanges();
    // Vue 3 and React set `count="3"` as a property, so text needs parsing here as well.
    if (typeof value === 'string' && !prop.types.includes('String')) {
      // They also write '' for a bare boolean attribute, and `v-model` does for null.
      const isCleared =
        !value && prop.types.length && (!prop.types.includes('Boolean') || prop.name === 'modelValue');
      if (!isCleared || this.#values[prop.name] !== null) this.#storeText(prop, isCleared ? null : value);
    } else {
      this.#store(prop, value);
    }
    if (!prop.reflect) return;
    if (this.#mayBeConstructing) soon(() => this.#reflect(prop));
    else this.#reflect(prop);
  }

  parse(prop: Prop, text: string): unknown {
    return limited(prop, parseAttribute(text, prop.types));
  }

  attributeChanged({ definition }: Host, attribute: string, text: string | null): void {
    const prop = definition.attributes.get(attribute);
    if (prop && !this.#outdated?.delete(attribute) && !this.#isReflecting) this.#storeText(prop, text);
  }

  /** Text that came before the component can be parsed, now that the types are known. */
  redefined({ definition, element }: Host): void {
    for (const [name, value] of Object.entries(this.#values)) {
      const prop = definition.props.get(name);
      if (prop) this.write(prop, value);
      else delete this.#values[name];
    }
    this.#takeOwnProperties();
    const { observedAttributes } = element.constructor as { observedAttributes?: string[] };
    this.#outdate(element.getAttributeNames().filter((name) => !observedAttributes?.includes(name)));
  }

  /** A subclass's fields are assigned after our constructor. */
  willMount({ element, definition }: Host): void {
    if (Object.getPrototypeOf(element) !== definition.prototype) this.#takeOwnProperties();
  }

  /** Unset props are forgotten, so that Vue applies their defaults. */
  willRender({ definition }: Host, { props }: Rendering): void {
    for (const name in this.#values) {
      const value = this.#values[name];
      if (value === undefined) delete this.#values[name];
      else if (!definition.props.get(name)?.hostOnly) props[name] = value;
    }
  }

  /** A value that was assigned before its accessor existed is an own property, which hides the accessor. */
  #takeOwnProperties(): boolean {
    const { element, definition } = this.#host;
    let hasTaken = false;
    definition.properties.forEach((prop, name) => {
      if (!Object.hasOwn(element, name) || isLitField(name)) return;
      const value: unknown = Reflect.get(element, name);
      Reflect.deleteProperty(element, name);
      this.write(prop, value);
      hasTaken = true;
    });
    return hasTaken;
  }

  /** Ignores the next report of each of these attributes whose prop already has a value. */
  #outdate(attributes: string[]): void {
    for (const attribute of attributes) {
      const prop = this.#host.definition.attributes.get(attribute);
      if (prop && Object.hasOwn(this.#values, prop.name)) (this.#outdated ??= new Set()).add(attribute);
    }
  }

  /** A default is never reflected: an attribute that nobody wrote would end up in Vue 2's in-DOM templates. */
  #reflect({ name, attribute }: Prop): void {
    const { element } = this.#host;
    const value = this.#values[name];
    // ARIA spells its booleans out.
    const text =
      typeof value === 'boolean' && attribute && attribute.startsWith('aria-')
        ? String(value)
        : valueText(value);
    if (!attribute || text === element.getAttribute(attribute)) return;
    this.#isReflecting = true;
    setAttribute(element, attribute, text);
    this.#host.takeAttributeChanges();
    this.#isReflecting = false;
  }

  #storeText(prop: Prop, text: string | null): void {
    if (text === null) return this.#store(prop, undefined);
    const value = parseAttribute(text, prop.types);
    if (value === undefined) {
      const hint = prop.types.includes('Date') ? '; write a date as 2025-12-31 or 2025-12-31T23:59Z' : '';
      return this.#warn(prop, `${describe(text)} is not a valid ${prop.types.join(' or ')}${hint}`);
    }
    if (value === true && looksFalse(text))
      this.#warn(prop, `${describe(text)} is true, as in HTML; write "false", or leave the attribute out`);
    this.#store(prop, value);
  }

  #store(prop: Prop, given: unknown): void {
    const { name, limit } = prop;
    const value = limited(prop, given);
    if (value === undefined && given !== undefined)
      return this.#warn(prop, `${describe(given)} is not ${limit!.accepts}`);
    if (Object.is(this.#values[name], value)) return;
    this.#values[name] = value;
    this.#host.element.requestUpdate();
  }

  #warn({ attribute, name }: Prop, problem: string): void {
    const where = `<${this.#host.element.localName}> ${attribute || name}`;
    warnOnce(`${where}: ${problem}`, where);
  }
}
