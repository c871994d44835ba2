import { takeOwnProperties, type Binding, type Host } from './binding.js';
import type { Definition } from './definition.js';
import { BINDING, Members } from './members.js';

export type HostClass = new () => Host;

/** Gives a base class what elements of both Vues have: accessors, attributes and a binding. */
export function elementClass(
  Base: HostClass,
  definition: Definition,
  bind: (element: Host, members: Members) => Binding,
): HostClass {
  class BridgeElement extends Base {
    readonly [BINDING]: Binding = bind(this, members);

    constructor() {
      super();
      takeOwnProperties(this[BINDING], (prop, value) => this[BINDING].values.adopt(prop, value));
    }

    static get observedAttributes(): string[] {
      // Lit finalises a class when its own list is read.
      const inherited = Reflect.get(Base, 'observedAttributes', this) as string[] | undefined;
      return [...(inherited ?? []), ...definition.attributes.keys()];
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      const prop = definition.attributes.get(name);
      if (prop) this[BINDING].values.attributeChanged(prop, name, text);
    }

    get vueComponent(): object | null {
      return this[BINDING].instance;
    }

    override get updateComplete(): Promise<boolean> {
      return this.#settle();
    }

    async #settle(): Promise<boolean> {
      do {
        await super.updateComplete;
        await this[BINDING].pending;
        await this[BINDING].nextTick();
      } while (this.isUpdatePending);
      return true;
    }
  }

  const members = new Members(BridgeElement.prototype, definition);
  definition.onLoad = () => members.addDeclared();
  members.addDeclared();
  return BridgeElement;
}
