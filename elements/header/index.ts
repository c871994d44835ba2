import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import Header from './Header.vue';
import { publishRoom } from './room.js';

export const headerElement: BuiltIn = {
  name: 'header',
  foreignChildren: 'main, script, article, section, footer, p',
  wrap() {
    // So that the page can subtract the offset before it has a header.
    publishRoom();
    return wrapCore(Header, {
      props: { noSticky: { reflect: true }, actions: { attribute: false } },
      events: { back: { cancelable: true } },
    });
  },
};
