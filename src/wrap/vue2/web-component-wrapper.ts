import type Vue from 'vue2';
import type { ComponentOptions, VueConstructor } from 'vue2';
import untypedWrap from '@vue/web-component-wrapper';

export interface WrapperElement extends HTMLElement {
  /** The root instance, which `connectedCallback` mounts. */
  readonly _wrapper: Vue;
  connectedCallback(): void;
}

/** The package's own declarations return an element, not a class, and refer to whichever `vue` is installed. */
const wrap = untypedWrap as unknown as (Vue: object, component: object) => new () => WrapperElement;

/**
 * The wrapper's element class, whose root instance has `options` over the wrapper's own. It is given no component, and
 * its props and children are not reactive, so its own handling of them has nothing to act on.
 */
export function elementWithRoot(
  Vue: VueConstructor,
  options: ComponentOptions<Vue>,
): new () => WrapperElement {
  function Root(own: ComponentOptions<Vue>): Vue {
    delete own.data;
    return Object.assign(new Vue({ ...own, ...options }), { props: {} });
  }
  return wrap(Root, {});
}
