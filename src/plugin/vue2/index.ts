import type { Directive, VueConstructor } from 'vue2';
import { byComponentName, type ComponentName, type Tags } from '../../../elements/tags.js';
import type { CreateAPI } from '../../create-api/types.js';
import { createAPI, useAPI } from '../../create-api/vue2/index.js';
import { instantiateComponent } from '../../create-api/vue2/instantiate.js';
import type { Loading } from '../../services/loading/index.js';
import { defineElement, wrap } from '../../wrap/vue2/index.js';
import { commonWith, type Common } from '../create-api-object.js';
import type { LoadingValue } from '../directive.js';
import { applyOptions, defineOnPage, type PluginOptions } from '../install.js';
import type { Members } from '../members.js';
import { useBridge, useHeader } from './composables.js';
import { connectVue2App, installVue2 } from './install.js';
import { alert, choose, configure, confirm, drawVue, loading, prompt, setHeader, toast } from './services.js';
import { componentForTag, type TagComponent } from './tag-component.js';

function install(Vue: VueConstructor, options?: PluginOptions): void {
  const { naming, page } = applyOptions(options);
  defineOnPage(bridge);
  installVue2(Vue, naming, drawVue);
  connectVue2App(Vue, page, drawVue);
}

const components = /* @__PURE__ */ byComponentName(componentForTag) as {
  [Tag in keyof Tags as ComponentName<Tag>]: TagComponent<Tag>;
};
type Components = typeof components;

const own = {
  install,
  createAPI,
  useAPI,
  useBridge,
  useHeader,
  wrap,
  defineElement,
  instantiateComponent,
  ...components,
};

/**
 * The plugin, which also holds every function.
 * @example Vue.use(bridge, { router });
 */
export const bridge: Common & typeof own = {
  ...commonWith({ alert, choose, configure, confirm, loading, prompt, setHeader, toast }),
  ...own,
};

declare module 'vue2/types/vue' {
  interface Vue extends Members {}
  interface VueConstructor {
    $loading: Loading;
    createAPI: CreateAPI;
  }
}

declare module 'vue2' {
  interface GlobalComponents extends Components {}
  interface GlobalDirectives {
    vLoading: Directive<Element, LoadingValue>;
  }
}
