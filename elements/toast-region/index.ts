import type { BuiltIn } from '../built-in.js';
import { connectionEvents } from '../connection-events.js';
import ToastRegion from './ToastRegion.vue';

/** Its slots are native, so nothing need watch its children, or render it again as they change. */
export const toastRegionElement: BuiltIn = {
  name: 'toast-region',
  component: ToastRegion,
  overlays: (tag) => `${tag}:has(*)`,
  features: () => [connectionEvents()],
};
