import type { VueConstructor } from 'vue2';
import type { Content } from './common/content.js';
import { isServer } from './common/page.js';
import { createElement } from './dom/page/create-element.js';
import type { LooseOptions, Kit, KitConfig } from './element-kits/kit.js';
import type { Masks } from './element-kits/loading.js';
import { servicesOf } from './element-kits/services.js';
import { alert, confirm, loading, prompt, toast } from './plugin/vue2/services.js';

let config: KitConfig = {};

const kit: Kit = {
  alert,
  confirm,
  prompt,
  toast,
  loading,
  isPlus: false,
  words: { confirm: '确定', cancel: '取消', error: '输入的数据不合法!' },
  config: () => config,
  draw: (content) => content as Content,
  iconOf: ({ iconClass }) =>
    iconClass && !isServer() ? Object.assign(createElement('i'), { className: iconClass }) : undefined,
};

const { members, masks } = /* @__PURE__ */ servicesOf(kit);

/** @example Message.success('Saved'); */
export const { $message: Message, $notify: Notification, $msgbox: MessageBox } = members;

/** @example const mask = Loading.service({ text: 'Saving' }); */
export const Loading: Masks & { install(Vue: VueConstructor): void } = {
  ...masks,
  // In Element UI this is a plugin, for `Vue.use(Loading.directive)`.
  directive: Object.assign(masks.directive, {
    install: (Vue: VueConstructor) => Vue.directive('loading', masks.directive as object),
  }),
  install(Vue) {
    Vue.directive('loading', masks.directive as object);
    Vue.prototype.$loading = masks.service;
  },
};

/** Sets Element UI's `$message` and other members, and `v-loading`. It replaces any that another plugin has set. */
export default {
  install(Vue: VueConstructor, options: LooseOptions<KitConfig> = {}): void {
    config = { zIndex: Vue.prototype.$ELEMENT?.zIndex, ...options };
    Object.assign(Vue.prototype, members);
    Loading.install(Vue);
  },
};
