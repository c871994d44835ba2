import type { VueConstructor } from 'vue2';

import { isServer } from '../../common/page-state.js';
import { lineage } from '../../vue/component.js';
import { checkOptions } from '../check-options.js';
import { Definition, type Model } from '../definition.js';
import { elementClass } from '../element-class.js';
import type { Vue2ElementOptions } from '../types.js';
import { baseClass, type Vue2Host } from './base-class.js';
import { Vue2Binding } from './binding.js';

function findModel({ component = {}, props }: Definition<Vue2ElementOptions>): Model | undefined {
  const { prop = 'value', event = 'input' } = lineage(component).findLast(({ model }) => model)?.model ?? {};
  return props.has(prop) ? { prop, event } : undefined;
}

export function wrapVue2(
  Vue: VueConstructor,
  label: string,
  source: object,
  options: Vue2ElementOptions = {},
): object {
  checkOptions(label, options, ['root']);
  const definition = new Definition(label, source, options, findModel);
  // The wrapper extends `HTMLElement`, which a server lacks.
  if (isServer()) return class {};
  return elementClass(
    baseClass(Vue),
    definition,
    (element, members) => new Vue2Binding(element as Vue2Host, definition, Vue, members),
  );
}
