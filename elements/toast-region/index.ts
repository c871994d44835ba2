import { wrap } from '../../src/wrap/vue3/index.js';
import type { BuiltIn } from '../built-in.js';
import ToastRegion from './ToastRegion.vue';

export const toastRegionElement: BuiltIn = { name: 'toast-region', wrap: () => wrap(ToastRegion) };
