import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import Dialog from './Dialog.vue';

export const dialogElement: BuiltIn = {
  name: 'dialog',
  wrap: () =>
    wrapCore(Dialog, {
      props: { open: { reflect: true }, question: { attribute: false } },
      events: { cancel: { cancelable: true } },
    }),
};
