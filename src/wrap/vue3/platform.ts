import { ReactiveElement } from '@lit/reactive-element';
import { isReservedSlot, prepareHostClass } from '../../vue/vue3-internals.js';
import type { ElementBase, Platform } from '../feature.js';
import { serverStyleIn } from '../server-state.js';
import { shadowInitOf } from '../shadow-init.js';
import { Vue3Renderer } from './renderer.js';
import type { CoreRuntime } from './runtime.js';

const MODEL = { prop: 'modelValue', event: 'update:modelValue' };

let Base: ElementBase | undefined;

function createBase(): ElementBase {
  class ShadowElement extends ReactiveElement {
    /** Features say what they need of the shadow root through static members. */
    protected override createRenderRoot(): DocumentFragment {
      if (serverStyleIn(this.shadowRoot)) return this.shadowRoot!;
      const { formAssociated, shadowInit } = this.constructor as {
        formAssociated?: true;
        shadowInit?: object;
      };
      return this.attachShadow(shadowInitOf(shadowInit, formAssociated));
    }
  }
  prepareHostClass(ShadowElement.prototype);
  return ShadowElement as unknown as ElementBase;
}

export const vue3Platform = <Vue extends CoreRuntime>(vue: Vue): Platform<Vue3Renderer<Vue>> => ({
  Base: (Base ??= createBase()),
  createRenderer: (host) => new Vue3Renderer(host, vue),
  canHydrate: true,
  modelOf: () => MODEL,
  isReservedSlot,
});
