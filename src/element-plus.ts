import {
  h,
  isRef,
  resolveDynamicComponent,
  unref,
  watch,
  type App,
  type Component,
  type Directive,
} from 'vue';
import type { VueContent } from './common/content.js';
import { isServer } from './common/page.js';
import type { Kit, LocaleOptions } from './element-kits/kit.js';
import type { Masks } from './element-kits/loading.js';
import { servicesOf } from './element-kits/services.js';
import { alert, confirm, drawVue, loading, prompt, toast } from './plugin/vue3/services.js';
import { nodeOf } from './services/vue-content.js';
import { noteInstalled } from './vue/vue3-content.js';
import { contextOf } from './vue/vue3-internals.js';

const kit: Kit = {
  alert,
  confirm,
  prompt,
  toast,
  loading,
  isPlus: true,
  words: { confirm: 'OK', cancel: 'Cancel', error: 'Illegal input' },
  language: {},
  draw: (content, context) => nodeOf(content as VueContent, drawVue, context ?? undefined),
  iconOf: ({ icon }) =>
    icon ? () => h(resolveDynamicComponent(icon) as Component, { width: '100%' }) : undefined,
};

const { members, masks } = /* @__PURE__ */ servicesOf(kit);

/** Element Plus's text may be a ref. */
const service: Masks['service'] = ({ text, closed, ...options } = {}) => {
  const stop = isRef(text) ? watch(text, (value) => mask.setText(value)) : undefined;
  const mask = masks.service({ ...options, text: unref(text), closed: () => (stop?.(), closed?.()) });
  return mask;
};

export const { $message: ElMessage, $notify: ElNotification, $msgbox: ElMessageBox } = members;

export const vLoading = masks.directive as Directive<Element, unknown>;

export const ElLoading = {
  service,
  directive: vLoading,
  install(app: App): void {
    // Not through `app.directive`, which warns of a name that is taken.
    contextOf(app).directives.loading = vLoading;
    Object.assign(app.config.globalProperties, { $loading: service });
  },
};

/** Takes Element Plus's names on `this`, and `v-loading`, from whoever holds them. */
export default {
  install(app: App, options: LocaleOptions & Record<string, unknown> = {}): void {
    kit.language = {
      i18n: options.i18n,
      get locale() {
        return unref(options.locale);
      },
    };
    Object.assign(app.config.globalProperties, members, { $messageBox: ElMessageBox });
    ElLoading.install(app);
    if (!isServer()) noteInstalled(app);
  },
};
