import { createVNode, nextTick, render, toRaw } from 'vue';
import { Definition } from '../definition.js';
import { elementClass } from '../element-class.js';
import type { ElementOptions } from '../types.js';
import { CoreBinding, ShadowElement } from './core.js';
import type { CoreRuntime } from './runtime.js';

const vue = { createVNode, nextTick, render, toRaw };

/** `wrap` for a component that needs no further options, so that a page with only a toast does not load their code. */
export function wrapCore(
  component: object,
  options: Pick<ElementOptions, 'props' | 'events'> = {},
  Binding: typeof CoreBinding<CoreRuntime> = CoreBinding,
): object {
  const definition = new Definition('wrap()', options).read(component);
  return elementClass(ShadowElement, definition, (element) => new Binding(element, definition, vue));
}
