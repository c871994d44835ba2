import { warnOnce } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import { formatAttribute, parseAttribute } from './attributes.js';
import type { Definition } from './definition.js';
import { isLitField } from './members.js';
import type { Prop } from './props.js';

interface PropHost {
  readonly element: HTMLElement & { requestUpdate(): void };
  readonly definition: Definition;
  resolved(name: string): unknown;
}

/** One element's props: what the page has written, by property or by attribute. */
export class PropValues {
  readonly #host: PropHost;
  readonly #values: Dictionary = {};
  /** Attributes that the upgrade is about to report, although a property has outdated them. */
  #outdated: Set<string> | undefined;

  constructor(host: PropHost) {
    this.#host = host;
  }

  read({ name, hostOnly }: Prop): unknown {
    return hostOnly || Object.hasOwn(this.#values, name) ? this.#values[name] : this.#host.resolved(name);
  }

  write(prop: Prop, value: unknown): void {
    // Vue 3 and React set `count="3"` as a property, so text needs parsing here as well.
    if (typeof value === 'string' && !prop.types.includes('String')) {
      // They also write '' for a bare boolean attribute, and `v-model` does for null.
      const isCleared =
        !value && prop.types.length && (!prop.types.includes('Boolean') || prop.name === 'modelValue');
      this.#storeText(prop, isCleared ? null : value);
    } else {
      this.#store(prop, value);
    }
    this.#reflect(prop);
  }

  /**
   * A value that was assigned before its accessor existed is an own property, which hides the accessor.
   * In the constructor, it also outdates its attribute, which an upgrade is about to report.
   */
  takeOwnProperties(inConstructor?: boolean): void {
    const { element, definition } = this.#host;
    definition.properties.forEach((prop, name) => {
      if (!Object.hasOwn(element, name) || isLitField(name)) return;
      const value = element[name as never];
      delete element[name as never];
      if (inConstructor && prop.attribute && element.hasAttribute(prop.attribute)) {
        (this.#outdated ??= new Set()).add(prop.attribute);
      }
      this.write(prop, value);
    });
  }

  attributeChanged(prop: Prop, attribute: string, text: string | null): void {
    const isOwnReflection = prop.reflect && text === formatAttribute(this.#values[prop.name]);
    if (!this.#outdated?.delete(attribute) && !isOwnReflection) this.#storeText(prop, text);
  }

  /** A default is never reflected: an attribute that nobody wrote would end up in Vue 2's in-DOM templates. */
  #reflect(prop: Prop): void {
    if (!prop.reflect || !prop.attribute) return;
    const { element } = this.#host;
    const text = formatAttribute(this.#values[prop.name]);
    if (text === element.getAttribute(prop.attribute)) return;

    if (text === null) element.removeAttribute(prop.attribute);
    else element.setAttribute(prop.attribute, text);
  }

  /** The props for a render. Unset ones are forgotten, so that Vue applies their defaults. */
  take(): Dictionary {
    const taken: Dictionary = {};
    for (const name in this.#values) {
      const value = this.#values[name];
      if (value === undefined) delete this.#values[name];
      else if (!this.#host.definition.props.get(name)?.hostOnly) taken[name] = value;
    }
    return taken;
  }

  #storeText(prop: Prop, text: string | null): void {
    if (text === null) return this.#store(prop, undefined);
    const value = parseAttribute(text, prop.types);
    if (value !== undefined) return this.#store(prop, value);
    const where = `<${this.#host.element.localName}> ${prop.attribute || prop.name}`;
    warnOnce(`${where}: "${text}" is not a valid ${prop.types.join(' or ')}`, where);
  }

  #store({ name }: Prop, value: unknown): void {
    if (Object.is(this.#values[name], value)) return;
    this.#values[name] = value;
    this.#host.element.requestUpdate();
  }
}
