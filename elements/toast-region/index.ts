import { CoreBinding } from '../../src/wrap/vue3/core.js';
import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import ToastRegion from './ToastRegion.vue';

/** The region's slots are native, so nothing need watch its children, or render it again as they change. */
class RegionBinding extends CoreBinding {
  protected override prepare(): void {}
}

export const toastRegionElement: BuiltIn = {
  name: 'toast-region',
  wrap: () => wrapCore(ToastRegion, {}, RegionBinding),
};
