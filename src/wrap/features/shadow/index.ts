import type { Feature, Host } from '../../feature.js';
import type { Vue3Renderer } from '../../vue3/renderer.js';
import { inLightDom, LightSlots } from './light-dom.js';

export interface ShadowOptions {
  /**
   * `false` renders in light DOM. An object is for `attachShadow`.
   * @default true
   */
  shadow?: boolean | Partial<ShadowRootInit>;
}

/** Whether each class renders in light DOM. A lazy component's own option cannot change that. */
const LIGHT = Symbol('light');

/** @internal */
export const shadow: Feature<ShadowOptions, Vue3Renderer> = {
  options: {
    shadow: ['false, or an object for attachShadow()', (value) => /boolean|object/.test(typeof value)],
  },

  extend(Base, { shadow }) {
    if (shadow === false) return Object.assign(inLightDom(Base), { [LIGHT]: true });
    if (typeof shadow !== 'object') return Base;
    return class extends Base {
      static readonly shadowInit = shadow;
    };
  },

  define(definition) {
    definition.isLight = LIGHT in definition.prototype.constructor;
  },

  attach: (host: Host<object, Vue3Renderer>) => (host.definition.isLight ? new LightSlots(host) : undefined),
};
