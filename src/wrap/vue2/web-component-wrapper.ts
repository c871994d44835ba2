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

/** The wrapper renders again for any change among the element's children, however deep. Native slots need none of that. */
export function ignoreChildren(element: WrapperElement): void {
  const { _wrapper } = element as unknown as { _wrapper: object };
  Object.defineProperty(_wrapper, 'slotChildren', NO_CHILDREN);
}

const NO_CHILDREN: PropertyDescriptor = { get: () => undefined, set() {} };
