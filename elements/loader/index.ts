import { freeDeadCopies } from '../../src/dom/busy.js';
import { wrapCore } from '../../src/wrap/vue3/wrap-core.js';
import type { BuiltIn } from '../built-in.js';
import Loader from './Loader.vue';

export const loaderElement: BuiltIn = {
  name: 'loader',
  wrap: () => wrapCore(Loader, { props: { covers: { reflect: true } } }),
  discard(deadCopy) {
    const target = deadCopy.getAttribute('covers') === 'target' && deadCopy.previousElementSibling;
    if (target) freeDeadCopies(target);
  },
};
