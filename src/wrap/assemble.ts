import { ElementDefinition } from './definition.js';
import { HOST, type ElementBase, type Feature, type Platform, type Renderer } from './feature.js';
import { ElementHost } from './host.js';

const DEFINITION = Symbol.for('vue-element-bridge definition');

/** Makes the element class of a component, or of a function that loads one. `label` names the call in messages. */
export function assemble<RendererType extends Renderer>(
  label: string,
  source: object,
  options: object | undefined,
  platform: Platform<RendererType>,
  features: readonly Feature<never, RendererType>[],
): ElementBase {
  const definition = new ElementDefinition(label, source, options ?? {}, platform, features as Feature[]);
  const Base = definition.features.reduce(
    (Class, feature) => feature.extend?.(Class, definition.options) ?? Class,
    platform.Base,
  );
  let observed: string[] | undefined;

  class HostedElement extends Base {
    readonly [HOST]: ElementHost = new ElementHost(this, definition);

    /** The browser reads this once, so it never changes. */
    static get observedAttributes(): string[] {
      return (observed ??= [...definition.attributes.keys()]);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this[HOST].connected();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this[HOST].disconnected();
    }

    override update(changes: unknown): void {
      super.update(changes);
      this[HOST].update();
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      this[HOST].notify('attributeChanged', name, text);
    }

    get vueComponent(): object | null {
      return this[HOST].renderer.instance;
    }

    override async getUpdateComplete(): Promise<boolean> {
      const host = this[HOST];
      let awaited;
      do {
        await super.getUpdateComplete();
        await host.loading;
        await (awaited = host.pending);
        await host.renderer.vue.nextTick();
      } while (this.isUpdatePending || awaited !== host.pending);
      return true;
    }
  }

  // The component's members go on a prototype of their own, so that a clash with one of our members can be detected.
  class VueElement extends HostedElement {}
  definition.prototype = VueElement.prototype;
  definition.define();
  return Object.assign(VueElement, { [DEFINITION]: definition });
}

/** The definition of an element class, which any copy of the library may have made. */
export const definitionOf = (Element: object): ElementDefinition => Reflect.get(Element, DEFINITION);
