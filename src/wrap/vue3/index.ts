import { createApp, createVNode, KeepAlive, nextTick, render, Suspense, toRaw } from 'vue';
import { register } from '../register.js';
import type { Vue3ElementClass } from '../types.js';
import type { Options, Runtime } from './runtime.js';
import { wrapVue3 } from './wrap.js';

const vue: Runtime = { createApp, createVNode, KeepAlive, nextTick, render, Suspense, toRaw };

/** Makes a custom element class of a component, or of a function that loads one, without registering it. */
export function wrap<Source extends object, const Given extends Options>(
  source: Source,
  options?: Given & Options,
): Vue3ElementClass<Source, Given> {
  return wrapVue3(vue, 'wrap()', source, options) as never;
}

/** Registers a component, or a function that loads one, as `tag`, and returns the element class. */
export function defineElement<Source extends object, const Given extends Options>(
  tag: string,
  source: Source,
  options?: Given & Options,
): Vue3ElementClass<Source, Given> {
  return register(tag, source, (label) => wrapVue3(vue, label, source, options)) as never;
}
