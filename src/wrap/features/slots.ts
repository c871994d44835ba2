import type { Feature } from '../feature.js';
import { SlotWatcher } from '../slot-watcher.js';

/** Projects the page's children through native slots. */
export const slots: Feature = {
  attach: (host) => (host.definition.isLight ? undefined : new SlotWatcher(host)),
};
