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
import type { LooseOptions, Kit, KitConfig } from './element-kits/kit.js';
import type { MaskOptions, Masks } from './element-kits/loading.js';
import { servicesOf } from './element-kits/services.js';
import { alert, confirm, drawVue, loading, prompt, toast } from './plugin/vue3/services.js';
import { nodeOf } from './services/vue-content.js';
import { elementPlusConfig } from './vue/element-plus-config.js';
import { noteInstalled } from './vue/vue3-content.js';
import { contextOf } from './vue/vue3-internals.js';

/** What our plugin was given. Its values may be refs. */
let given: KitConfig = {};

const kit: Kit = {
  alert,
  confirm,
  prompt,
  toast,
  loading,
  isPlus: true,
  words: { confirm: 'OK', cancel: 'Cancel', error: 'Illegal input' },
  config: () => {
    const { locale, zIndex, message, i18n } = { ...elementPlusConfig(), ...given };
    return { i18n, locale: unref(locale), zIndex: unref(zIndex), message: unref(message) };
  },
  draw: (content, context) => nodeOf(content as VueContent, drawVue, context ?? undefined),
  iconOf: ({ icon }) =>
    icon ? () => h(resolveDynamicComponent(icon) as Component, { width: '100%' }) : undefined,
};

const { members, masks } = /* @__PURE__ */ servicesOf(kit);

/** Element Plus's options may be refs, and it follows that of the text. */
const service: Masks['service'] = (options) => {
  const { text, closed } = (options ?? {}) as MaskOptions;
  const values = Object.entries(options ?? {}).map(([name, value]) => [name, unref(value)]);
  const stop = isRef(text) ? watch(text, (value) => mask.setText(value)) : undefined;
  const mask = masks.service({ ...Object.fromEntries(values), closed: () => (stop?.(), closed?.()) });
  return mask;
};

const { $message, $notify, $msgbox, $alert, $confirm, $prompt } = members;

/** Makes `call` a plugin, as it is in Element Plus, which puts `names` on `this`. */
const asPlugin = <Call extends { _context?: object | null }>(
  call: Call,
  names: object,
): Call & { install(app: App): void } =>
  Object.assign(call, {
    install(app: App) {
      Object.assign(app.config.globalProperties, names);
      if (!isServer()) noteInstalled(app);
    },
  });

/** @example ElMessage.success('Saved'); */
export const ElMessage = /* @__PURE__ */ asPlugin($message, { $message });
/** @example ElNotification({ title: 'Done', message: 'The file is ready.' }); */
export const ElNotification = /* @__PURE__ */ asPlugin($notify, { $notify });
/** @example await ElMessageBox.confirm('Delete?', 'Warning'); */
export const ElMessageBox = /* @__PURE__ */ asPlugin($msgbox, {
  $msgbox,
  $messageBox: $msgbox,
  $alert,
  $confirm,
  $prompt,
});

export const vLoading = masks.directive as Directive<Element, unknown>;

/** @example const mask = ElLoading.service({ text: 'Saving' }); */
export const ElLoading = {
  service,
  directive: vLoading,
  install(app: App): void {
    // `app.directive` would warn that the name is taken, so it is set directly.
    contextOf(app).directives.loading = vLoading;
    Object.assign(app.config.globalProperties, { $loading: service });
  },
};

/** Sets Element Plus's `$message` and other members, and `v-loading`. It replaces any that another plugin has set. */
export default {
  install(app: App, options: LooseOptions<KitConfig> = {}): void {
    if (!isServer()) given = options;
    for (const plugin of [ElMessage, ElNotification, ElMessageBox, ElLoading]) plugin.install(app);
  },
};
