import type { VueConstructor } from 'vue2';
import { isServer } from '../../common/page.js';
import { optionsChain } from '../../vue/component.js';
import { isReservedSlot } from '../../vue/vue2-internals.js';
import { assemble } from '../assemble.js';
import { vue2Features } from '../feature-lists.js';
import type { ElementBase, Model, Platform } from '../feature.js';
import { baseClass } from './base-class.js';
import { Vue2Renderer } from './renderer.js';

function modelOf(component: object): Model {
  const { prop = 'value', event = 'input' } =
    optionsChain(component).findLast(({ model }) => model)?.model ?? {};
  return { prop, event };
}

const vue2Platform = (Vue: VueConstructor): Platform => ({
  // The wrapper extends `HTMLElement`, which a server lacks.
  Base: isServer() ? (class {} as ElementBase) : baseClass(Vue),
  createRenderer: (host) => new Vue2Renderer(host, Vue),
  modelOf,
  isReservedSlot,
});

export const wrapVue2 = (Vue: VueConstructor, label: string, source: object, options?: object): object =>
  assemble(label, source, options, vue2Platform(Vue), vue2Features());
