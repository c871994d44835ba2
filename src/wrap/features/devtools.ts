import type { App, AppContext } from 'vue';
import { derive } from '../../common/derive.js';
import { memo } from '../../common/memo.js';
import { DevtoolsApp, hasDevtools } from '../../vue/vue3-devtools.js';
import type { Controller, Feature, Host, Mount } from '../feature.js';
import type { Vue3Renderer } from '../vue3/renderer.js';

/** The fake app that the devtools show, for each real app. */
const devtoolsApps = new WeakMap<App, DevtoolsApp>();

class DevtoolsEntry implements Controller<object, Vue3Renderer> {
  #app: App | undefined;

  willMount({ element, renderer }: Host<object, Vue3Renderer>, mount: Mount): void {
    const context = mount.context as AppContext;
    this.#app = context.app;
    const devtoolsApp = memo(
      devtoolsApps,
      context.app,
      () => new DevtoolsApp(renderer.vue, context, element.localName),
    );
    devtoolsApp.containers.add(element.renderRoot);
    mount.context = derive(context, { app: devtoolsApp.app });
  }

  didUnmount({ element }: Host): void {
    const devtoolsApp = devtoolsApps.get(this.#app!)!;
    devtoolsApp.containers.delete(element.renderRoot);
    if (devtoolsApp.containers.size) return;
    devtoolsApp.close();
    devtoolsApps.delete(this.#app!);
  }
}

/** Vue's devtools show only what is below the root of a mounted app, which an element's component is not. */
export const devtools: Feature<object, Vue3Renderer> = {
  attach: ({ renderer }) => (hasDevtools(renderer.vue) ? new DevtoolsEntry() : undefined),
};
