import { isRuntimeOnly, onActivated, onBeforeUnmount, onDeactivated, type App } from 'vue';
import type { VueConstructor } from 'vue2';
import { BUILT_INS } from '../../../elements/index.js';
import { componentName } from '../../../elements/tags.js';
import { describe, warnOnce } from '../../common/errors.js';
import { Owner } from '../../common/owner.js';
import { appDocument, appWindow, pageWindow } from '../../common/page.js';
import { makeApi } from '../../create-api/api.js';
import { createAPIFor } from '../../create-api/register.js';
import { vue2Adapter } from '../../create-api/vue2/adapter.js';
import { instantiateComponent } from '../../create-api/vue2/instantiate.js';
import { vue3Adapter } from '../../create-api/vue3/adapter.js';
import { configureFor } from '../../services/configure.js';
import type { DrawVue } from '../../services/vue-content.js';
import { inSetup } from '../../vue/in-setup.js';
import { vue2Caller } from '../../vue/vue2-composition.js';
import { drawWithVue2 } from '../../vue/vue2-content.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import { viewWithVue2 } from '../../vue/vue2-view.js';
import { drawWithVue3 } from '../../vue/vue3-content.js';
import { vue3Owner } from '../../vue/vue3-owner.js';
import { viewWithVue3 } from '../../vue/vue3-view.js';
import { register } from '../../wrap/register.js';
import { wrapVue2 } from '../../wrap/vue2/wrap.js';
import { elementOf } from '../../wrap/vue3/use-element.js';
import { wrapVue3 } from '../../wrap/vue3/wrap.js';
import { commonWith, type CreateApi } from '../create-api-object.js';
import { applyOptions, defineOnPage } from '../install.js';
import { membersFor, servicesFor } from '../members.js';
import { followHeader } from '../use-header.js';
import { connectVue2App, installVue2 } from '../vue2/install.js';
import { componentForTag as vue2Component } from '../vue2/tag-component.js';
import { connectVue3App, installVue3 } from '../vue3/install.js';
import { componentForTag as vue3Component } from '../vue3/tag-component.js';
import { noVue, onPageVue, pageVue2, pageVue3 } from './page-vue.js';

const wrapOnPageVue = (call: string, label: string, source: object, options?: object): object =>
  onPageVue(
    call,
    (Vue) => wrapVue2(Vue, label, source, options),
    (vue) => wrapVue3(vue, label, source, options),
  );

const drawVue: DrawVue = (content, caller) =>
  onPageVue(
    'h',
    (Vue) => drawWithVue2(Vue, content, caller),
    (vue) => drawWithVue3(vue, content, caller),
  );

const currentOwner = (call: string): Owner =>
  onPageVue(
    call,
    (Vue) => vue2Owner(vue2Caller(call, Vue)),
    (vue) => vue3Owner(vue, inSetup(call, vue.getCurrentInstance())),
  );

const configure = configureFor({ drawVue }, (view) =>
  onPageVue(
    'configure',
    (Vue) => viewWithVue2(Vue, view),
    (vue) => viewWithVue3(vue, view),
  ),
);

const createApi: CreateApi = {
  ...commonWith({ ...servicesFor({ drawVue }), configure }),
  instantiateComponent,

  install(target, options) {
    const { naming, page } = applyOptions(options);
    if (typeof target === 'function') {
      const Vue = target as VueConstructor;
      const drawVue2: DrawVue = (content, caller) => drawWithVue2(Vue, content, caller);
      installVue2(Vue, naming, drawVue2);
      return connectVue2App(Vue, page, drawVue2);
    }
    // A bundled app has no `window.Vue`. Our own runtime can still add hooks to its components.
    const vue = pageVue3() ?? { isRuntimeOnly, onActivated, onBeforeUnmount, onDeactivated };
    installVue3(target as App, naming, drawVue, vue, () => pageVue3() ?? noVue('createAPI', 'Vue 3.5'));
    connectVue3App(target as App, page, drawVue, () => pageVue3() ?? noVue('use', 'Vue 3.5'));
  },

  wrap: (source, options) => wrapOnPageVue('wrap', 'wrap()', source, options) as never,

  defineElement: (tag, source, options) =>
    register(tag, source, (label) => wrapOnPageVue('defineElement', label, source, options)) as never,

  createAPI: (...args) => createAPIFor(onPageVue('createAPI', vue2Adapter, vue3Adapter))(...args),

  useAPI(component, options) {
    const caller = onPageVue<object>(
      'useAPI',
      (Vue) => vue2Caller('useAPI', Vue),
      (vue) => inSetup('useAPI', vue.getCurrentInstance()?.proxy),
    );
    return makeApi(onPageVue('useAPI', vue2Adapter, vue3Adapter), component, options, caller) as never;
  },

  useBridge: () => membersFor(drawVue, currentOwner('useBridge')).$bridge,

  useHeader(source) {
    const owner = currentOwner('useHeader');
    followHeader((pageVue2() ?? pageVue3())!, { drawVue, owner }, source);
  },

  useElement: () => elementOf((pageVue3() ?? noVue('useElement', 'Vue 3.5')).getCurrentInstance()),
};

function pageNamed(name: string | undefined): Window | undefined {
  if (name === 'parent' || name === 'top') return pageWindow()[name]!;
  if (name !== undefined) warnOnce(`data-page must be "parent" or "top"; got ${describe(name)}`);
}

/** What loading the script does. */
export function start(): void {
  const { prefix, page } = appDocument().currentScript?.dataset ?? {};
  configure({ prefix, page: pageNamed(page) });
  // This replaces a bundled copy's `createApi`, which works only with the Vue of its own bundle.
  appWindow().createApi = createApi;
  defineOnPage(createApi);
  for (const builtIn of BUILT_INS) {
    Object.defineProperty(createApi, componentName(builtIn), {
      enumerable: true,
      get: () => (pageVue2() ? vue2Component : vue3Component)(builtIn),
    });
  }
  // `Vue.use` would ignore the page's own later call and its options, so `install` is called directly.
  const Vue = pageVue2();
  if (Vue) createApi.install(Vue);
}
