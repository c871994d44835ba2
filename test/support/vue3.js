// Vue 3, in the terms of the suites that run on both versions.
import * as vue from 'vue';
import bridge, * as library from 'vue-element-bridge';
import { afterTest, page } from './index.js';

export const kit = {
  version: 3,
  vue,
  bridge,
  library,
  /** A fresh app, or on Vue 2 a fresh constructor: what plugins are installed on. */
  createApp() {
    let root;
    const app = vue.createApp({ render: () => vue.h(root, { ref: 'root' }) });
    return {
      target: app,
      members: app.config.globalProperties,
      mount(component, plugins = {}) {
        root = component;
        for (const plugin of Object.values(plugins)) app.use(plugin);
        const mounted = app.mount(page('<div></div>'));
        afterTest(() => mounted.$.isUnmounted || app.unmount());
        return mounted.$refs.root;
      },
    };
  },
};
