import Vue from 'vue2';
import type { ElementClass } from '../element-types.js';
import type { Vue2ElementOptions } from '../feature-lists.js';
import { register } from '../register.js';
import { wrapVue2 } from './wrap.js';

declare module 'vue2' {
  interface ComponentCustomOptions {
    /** The default options for `wrap` and `defineElement`. Options in those calls override them. */
    element?: Vue2ElementOptions;
  }
}

/**
 * Makes a custom element class of a component, or of a function that loads one, without registering it.
 * @example customElements.define('user-card', wrap(UserCard));
 */
export function wrap<Source extends object, const Given extends Vue2ElementOptions>(
  source: Source,
  options?: Given & Vue2ElementOptions,
): ElementClass<Source, Given> {
  return wrapVue2(Vue, 'wrap()', source, options) as never;
}

/**
 * Registers a component, or a function that loads one, as `tag`, and returns the element class.
 * @example defineElement('user-card', UserCard);
 */
export function defineElement<Source extends object, const Given extends Vue2ElementOptions>(
  tag: string,
  source: Source,
  options?: Given & Vue2ElementOptions,
): ElementClass<Source, Given> {
  return register(tag, source, (label) => wrapVue2(Vue, label, source, options)) as never;
}
