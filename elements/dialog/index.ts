import { wrap } from '../../src/wrap/vue3/index.js';
import type { BuiltIn } from '../built-in.js';
import Dialog from './Dialog.vue';

export const dialogElement: BuiltIn = {
  name: 'dialog',
  wrap: () => wrap(Dialog, { props: { open: { reflect: true }, question: { attribute: false } } }),
};
