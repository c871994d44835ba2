import type { App, AppContext } from 'vue';
import { derive } from '../../common/derive.js';
import { memo } from '../../common/memo.js';
import { DevtoolsApp, hasDevtools } from '../../vue/vue3-devtools.js';
import type { Controller, Feature, Host, Mount } from '../feature.js';
import type { Vue3Renderer } from '../vue3/renderer.js';

/** By the app that the elements really have. */
const listings = new WeakMap<App, DevtoolsApp>();

class Listed implements Controller<object, Vue3Renderer> {
  #app: App | undefined;

  willMount({ element, renderer }: Host<object, Vue3Renderer>, mount: Mount): void {
    const context = mount.context as AppContext;
    this.#app = context.app;
    const listing = memo(
      listings,
      context.app,
      () => new DevtoolsApp(renderer.vue, context, element.localName),
    );
    listing.containers.add(element.renderRoot);
    mount.context = derive(context, { app: listing.app });
  }

  didUnmount({ element }: Host): void {
    const listing = listings.get(this.#app!)!;
    listing.containers.delete(element.renderRoot);
    if (listing.containers.size) return;
    listing.close();
    listings.delete(this.#app!);
  }
}

/** Vue's devtools show only what is below the root of a mounted app, which an element's component is not. */
export const devtools: Feature<object, Vue3Renderer> = {
  attach: ({ renderer }) => (hasDevtools(renderer.vue) ? new Listed() : undefined),
};
