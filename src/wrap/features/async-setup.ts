import { optionsOf } from '../../vue/component.js';
import { lacksSuspense } from '../../vue/vue3-internals.js';
import type { Controller, Feature, Host } from '../feature.js';
import type { Vue3Renderer } from '../vue3/renderer.js';

/** Components whose `setup` turned out to return a promise, without being declared `async`. */
const suspending = new WeakSet<object>();

/** Each ends the wait of an element's `updateComplete`. */
const resolvers = new WeakMap<Host, () => void>();

const isAsync = (component: object): boolean =>
  suspending.has(component) || optionsOf(component).setup?.constructor.name === 'AsyncFunction';

const controller: Controller<object, Vue3Renderer> = {
  willMount(host, mount) {
    if (!isAsync(host.definition.component!)) return;
    host.pending = new Promise((onResolve) => {
      resolvers.set(host, onResolve);
      mount.wrappers = [...mount.wrappers, { type: host.renderer.vue.Suspense, props: { onResolve } }];
    });
  },

  didRender(host) {
    const { mounted } = host.renderer;
    if (!mounted || !lacksSuspense(mounted)) return;
    suspending.add(host.definition.component!);
    host.remount();
  },

  didUnmount: (host) => resolvers.get(host)?.(),
};

/** Puts a `<Suspense>` around a component whose `setup` is async. */
export const asyncSetup: Feature<object, Vue3Renderer> = { attach: () => controller };
