import { freeDeadCopies } from '../../src/dom/busy.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { between, limits } from '../limits.js';
import { announcing } from '../presence.js';
import { warningIfUnclosed } from '../unclosed.js';
import Loader from './Loader.vue';
import type { LoaderProps } from './types.js';

function freeTarget(deadCopy: HTMLElement): void {
  const target = deadCopy.getAttribute('covers') === 'target' && deadCopy.previousElementSibling;
  if (target) freeDeadCopies(target);
}

export const loaderElement: BuiltIn<'loader', LoaderProps, Record<never, never>> = {
  name: 'loader',
  component: Loader,
  features: () => [slots, announcing(freeTarget), warningIfUnclosed(), limits({ progress: between(0, 1) })],
};
