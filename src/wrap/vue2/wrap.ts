import type { VueConstructor } from 'vue2';
import { isServer } from '../../common/page-state.js';
import { lineage } from '../../vue/component.js';
import type { Definition, Model } from '../definition.js';
import type { HostClass } from '../element-class.js';
import type { Vue2ElementOptions } from '../types.js';
import { wrapWith } from '../wrap-with.js';
import { baseClass } from './base-class.js';
import { Vue2Binding } from './binding.js';

function findModel({ component = {}, props }: Definition): Model | undefined {
  const { prop = 'value', event = 'input' } = lineage(component).findLast(({ model }) => model)?.model ?? {};
  return props.has(prop) ? { prop, event } : undefined;
}

export const wrapVue2 = (
  Vue: VueConstructor,
  label: string,
  source: object,
  options: Vue2ElementOptions = {},
): HostClass =>
  wrapWith(label, source, options, {
    options: ['root'],
    complete: findModel,
    // The wrapper extends `HTMLElement`, which a server lacks.
    Base: isServer() ? (class {} as HostClass) : baseClass(Vue),
    bind: (element, definition) => new Vue2Binding(element, definition, Vue),
  });
