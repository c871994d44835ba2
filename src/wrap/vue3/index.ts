import {
  Comment,
  createApp,
  createVNode,
  Fragment,
  getCurrentInstance,
  getCurrentScope,
  hydrate,
  KeepAlive,
  nextTick,
  render,
  Static,
  Suspense,
  Text,
  toRaw,
  version,
  warn,
  type App,
} from 'vue';
import type { Vue3ElementClass } from '../element-types.js';
import type { Vue3ElementOptions } from '../feature-lists.js';
import { register } from '../register.js';
import type { Runtime } from './runtime.js';
import { wrapVue3 } from './wrap.js';

type Options = Vue3ElementOptions<App>;

declare module 'vue' {
  interface ComponentCustomOptions {
    /** The default options for `wrap` and `defineElement`. Options in those calls override them. */
    element?: Options;
  }
}

const vue: Runtime = {
  Comment,
  createApp,
  createVNode,
  Fragment,
  getCurrentInstance,
  getCurrentScope,
  hydrate,
  KeepAlive,
  nextTick,
  render,
  Static,
  Suspense,
  Text,
  toRaw,
  version,
  warn,
};

/**
 * Makes a custom element class of a component, or of a function that loads one, without registering it.
 * @example customElements.define('user-card', wrap(UserCard));
 */
export function wrap<Source extends object, const Given extends Options>(
  source: Source,
  options?: Given & Options,
): Vue3ElementClass<Source, Given> {
  return wrapVue3(vue, 'wrap()', source, options) as never;
}

/**
 * Registers a component, or a function that loads one, as `tag`, and returns the element class.
 * @example defineElement('user-card', UserCard);
 */
export function defineElement<Source extends object, const Given extends Options>(
  tag: string,
  source: Source,
  options?: Given & Options,
): Vue3ElementClass<Source, Given> {
  return register(tag, source, (label) => wrapVue3(vue, label, source, options)) as never;
}
