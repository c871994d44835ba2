import { FLAG } from '../../common/options.js';
import type { Controller, Feature } from '../feature.js';

export interface KeepAliveOptions {
  /**
   * Keeps the component while the element is detached.
   * @default false
   */
  keepAlive?: boolean;
}

const controller: Controller = {
  willMount({ renderer }, mount) {
    // Vue 2 knows it by name alone.
    const { KeepAlive = 'keep-alive' } = renderer.vue as { KeepAlive?: object };
    mount.wrappers = [...mount.wrappers, { type: KeepAlive }];
    mount.outlivesRemoval = true;
  },
};

export const keepAlive: Feature<KeepAliveOptions> = {
  options: { keepAlive: FLAG },
  attach: ({ definition }) => (definition.options.keepAlive ? controller : undefined),
};
