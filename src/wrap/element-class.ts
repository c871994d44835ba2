import type { Binding, Host } from './binding.js';
import type { Definition } from './definition.js';
import { addProps, BINDING } from './members.js';

export type HostClass = new () => Host;

/** Gives a base class what elements of both Vues have: accessors, attributes and a binding. */
export function elementClass(
  Base: HostClass,
  definition: Definition,
  bind: (element: Host) => Binding,
): HostClass {
  class BoundElement extends Base {
    readonly [BINDING]: Binding = bind(this);

    constructor() {
      super();
      this[BINDING].values.takeOwnProperties(true);
    }

    static get observedAttributes(): string[] {
      return [...definition.attributes.keys()];
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      const prop = definition.attributes.get(name);
      if (prop) this[BINDING].values.attributeChanged(prop, name, text);
    }

    get vueComponent(): object | null {
      return this[BINDING].instance;
    }

    override async getUpdateComplete(): Promise<boolean> {
      do {
        await super.getUpdateComplete();
        await this[BINDING].pending;
        await this[BINDING].vue.nextTick();
      } while (this.isUpdatePending);
      return true;
    }
  }

  // A prototype for the component's members alone, so that one of ours counts as a clash.
  class VueElement extends BoundElement {}
  definition.prototype = VueElement.prototype;
  addProps(definition);
  return VueElement;
}
