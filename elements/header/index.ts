import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import Header from './Header.vue';

export const headerElement: BuiltIn = {
  name: 'header',
  wrap: () =>
    wrapCore(Header, {
      props: { noSticky: { reflect: true }, actions: { attribute: false } },
      events: { back: { cancelable: true } },
    }),
};

/** How much room the header takes. Its stylesheet says the same. */
export const HEADER_HEIGHT = 'calc(var(--bridge-header-height, 3.5rem) + env(safe-area-inset-top))';
