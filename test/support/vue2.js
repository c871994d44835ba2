// Vue 2, in the terms of the suites that run on both versions.
import * as vue from 'vue2';
import bridge, * as library from 'vue-element-bridge/vue2';
import { afterTest, page } from './index.js';

const Vue = vue.default;
Object.assign(Vue.config, { productionTip: false, devtools: false });

export const kit = {
  version: 2,
  vue,
  bridge,
  library,
  createApp() {
    const Local = Vue.extend();
    Object.assign(Local, { config: Vue.config, version: Vue.version, util: Vue.util });
    Local.options._base = Local;
    return {
      target: Local,
      members: Local.prototype,
      mount(component, rootOptions) {
        // A copy, since Vue caches a constructor on the options.
        const root = new Local({ ...rootOptions, render: (h) => h({ ...component }, { ref: 'root' }) });
        root.$mount(page('<div><div></div></div>').firstChild);
        afterTest(() => root.$destroy());
        return root.$refs.root;
      },
    };
  },
};
