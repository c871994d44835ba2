import { isRuntimeOnly, type App, type Directive } from 'vue';
import { byComponentName, type ComponentName, type Tags } from '../../../elements/tags.js';
import type { CreateAPI } from '../../create-api/types.js';
import { createAPI, runtime, useAPI } from '../../create-api/vue3/index.js';
import { defineElement, wrap } from '../../wrap/vue3/index.js';
import { useElement } from '../../wrap/vue3/use-element.js';
import { commonWith, type Common } from '../create-api-object.js';
import type { LoadingValue } from '../directive.js';
import { applyOptions, defineOnPage, type PluginOptions } from '../install.js';
import type { Members } from '../members.js';
import { useBridge, useHeader } from './composables.js';
import { connectVue3App, installVue3 } from './install.js';
import { alert, choose, configure, confirm, drawVue, loading, prompt, setHeader, toast } from './services.js';
import { componentForTag, type TagComponent } from './tag-component.js';

function install(app: App, options?: PluginOptions): void {
  const { naming, page } = applyOptions(options);
  defineOnPage(bridge);
  installVue3(app, naming, drawVue, { ...runtime, isRuntimeOnly }, () => runtime);
  connectVue3App(app, page, drawVue, () => runtime);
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
  useElement,
  ...components,
};

/**
 * The plugin, which also holds every function.
 * @example createApp(App).use(bridge, { router });
 */
export const bridge: Common & typeof own = {
  ...commonWith({ alert, choose, configure, confirm, loading, prompt, setHeader, toast }),
  ...own,
};

declare module 'vue' {
  interface App {
    createAPI: CreateAPI;
  }
  interface ComponentCustomProperties extends Members {}
  interface GlobalComponents extends Components {}
  interface GlobalDirectives {
    vLoading: Directive<Element, LoadingValue>;
  }
}
