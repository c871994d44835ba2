import { wrap } from '../../src/wrap/vue3/index.js';
import type { BuiltIn } from '../built-in.js';
import Toast from './Toast.vue';

export const toastElement: BuiltIn = {
  name: 'toast',
  wrap: () =>
    wrap(Toast, {
      props: { type: { reflect: true }, repeat: { attribute: false }, leaving: { attribute: false } },
    }),
};
