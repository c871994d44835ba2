import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import ToastRegion from './ToastRegion.vue';

export const toastRegionElement: BuiltIn = { name: 'toast-region', wrap: () => wrapCore(ToastRegion) };
