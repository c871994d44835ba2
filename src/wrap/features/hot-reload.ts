// Vue's hot reload edits a component's options in place. It cannot replace the root of a tree, and it treats an edit
// to the `styles` as one to the script, which loses state.
import { IMPORTED_STYLES } from '../../common/build-keys.js';
import { soon } from '../../common/callbacks.js';
import { optionsOf } from '../../vue/component.js';
import { instancesIn, isHot, onReload, rerenderHot, type Instance } from '../../vue/vue3-internals.js';
import type { Controller, Definition, Feature, Host } from '../feature.js';
import type { Vue3Renderer } from '../vue3/renderer.js';

type HotHost = Host<object, Vue3Renderer>;

const DRAWN_WITHOUT_STATE = ['styles', 'render'];

/**
 * A text that changes when the component's script is edited. Child components count only by name, because they reload
 * by themselves.
 */
function scriptOf(component: object): string {
  const entries = Object.entries(optionsOf(component)).filter(([key]) => !DRAWN_WITHOUT_STATE.includes(key));
  const seen = new Set<unknown>();
  return JSON.stringify(entries, (_, value: unknown) => {
    if (typeof value !== 'object' || !value) return String(value);
    return isHot(value) || seen.has(value) ? null : (seen.add(value), value);
  });
}

const cssOf = (component: object): string =>
  String([Reflect.get(component, Symbol.for(IMPORTED_STYLES)), optionsOf(component).styles]);

/** The script that each class has read its props and options from. */
const readScripts = new WeakMap<Definition, string>();
const watched = new WeakSet<Instance>();

class HotReload implements Controller<object, Vue3Renderer> {
  #script: string;
  #isSearchDue = false;

  constructor({ definition }: HotHost) {
    this.#script = readScripts.get(definition)!;
  }

  /** The edit may have come while no element was there to hear of it. */
  hostConnected(host: HotHost): void {
    const { definition } = host;
    const script = scriptOf(definition.component!);
    if (script !== readScripts.get(definition)) definition.read(definition.component);
    if (script === this.#script) return;
    this.#script = script;
    host.redefine();
  }

  componentAppears(host: HotHost): void {
    if (this.#isSearchDue) return;
    this.#isSearchDue = true;
    // Vue names the component, but not the instance, which is in the tree once it has rendered.
    soon(() => {
      this.#isSearchDue = false;
      for (const instance of instancesIn(host.renderer.mounted))
        if (isHot(instance.type) && !watched.has(instance)) this.#watch(host, instance);
    });
  }

  #watch(host: HotHost, instance: Instance): void {
    const { type } = instance;
    const script = scriptOf(type);
    let css = cssOf(type);
    watched.add(instance);

    const restyle = (): void => {
      css = cssOf(type);
      rerenderHot(type);
    };
    const replaceRoot = (): void => {
      this.hostConnected(host);
      host.remount();
    };
    onReload(instance, () => {
      // If only the CSS has changed, keep the state. If neither has changed, an imported module has, so remount.
      if (script === scriptOf(type) && css !== cssOf(type)) return restyle;
      return instance === host.renderer.mounted ? replaceRoot : undefined;
    });
  }
}

/** It has work to do only under a development server. */
export const hotReload: Feature<object, Vue3Renderer> = {
  define(definition) {
    const { component } = definition;
    if (component && isHot(component)) readScripts.set(definition, scriptOf(component));
  },
  attach: (host) => (readScripts.has(host.definition) ? new HotReload(host) : undefined),
};
