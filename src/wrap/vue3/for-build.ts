// `defineElement` in parts, for the build plugin, which imports this file by its path. It is no public entry point.
import {
  createApp,
  createVNode,
  getCurrentInstance,
  getCurrentScope,
  hydrate,
  nextTick,
  render,
  toRaw,
} from 'vue';
import { assemble } from '../assemble.js';
import { vue3Features, type OptionalFeatures } from '../feature-order.js';
import { register } from '../register.js';
import { vue3Platform } from './platform.js';
import type { Runtime } from './runtime.js';

export { asyncSetup } from '../features/async-setup.js';
export { attrs } from '../features/attrs.js';
export { form } from '../features/form/index.js';
export { keepAlive } from '../features/keep-alive.js';
export { pageStyles } from '../features/page-styles.js';
export { scopedSlots } from '../features/scoped-slots.js';
export { shadow } from '../features/shadow/index.js';

/**
 * `vue` holds the parts of Vue that those `features` need.
 * @internal
 */
export function defineElementWith(
  features: OptionalFeatures,
  vue: Partial<Runtime>,
): (tag: string, source: object, options: object) => object {
  const runtime = {
    createApp,
    createVNode,
    getCurrentInstance,
    getCurrentScope,
    hydrate,
    nextTick,
    render,
    toRaw,
    ...vue,
  } as Runtime;
  return (tag, source, options) =>
    register(tag, source, (label) =>
      assemble(label, source, options, vue3Platform(runtime), vue3Features(features)),
    );
}
