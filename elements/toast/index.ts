import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import Toast from './Toast.vue';

export const toastElement: BuiltIn = {
  name: 'toast',
  wrap: () =>
    wrapCore(Toast, {
      events: { close: { cancelable: true } },
      props: { type: { reflect: true }, repeat: { attribute: false }, leaving: { attribute: false } },
    }),
};
