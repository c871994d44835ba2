import type { VueConstructor } from 'vue2';
import untypedWrap from '@vue/web-component-wrapper';

export interface WrapperElement extends HTMLElement {
  get vueComponent(): unknown;
  connectedCallback(): void;
}

/** The package's own declarations return an element, not a class, and refer to whichever `vue` is installed. */
export const wrapInElement = untypedWrap as unknown as (
  Vue: VueConstructor,
  component: object,
) => new () => WrapperElement;
