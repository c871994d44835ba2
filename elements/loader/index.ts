import { freeSnapshotCopies } from '../../src/dom/cover/busy.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { between, limits } from '../limits.js';
import { connectionEvents } from '../connection-events.js';
import { warningIfUnclosed } from '../unclosed.js';
import Loader from './Loader.vue';
import type { LoaderProps } from './types.js';

function freeTarget(snapshotCopy: HTMLElement): void {
  const target = snapshotCopy.getAttribute('covers') === 'target' && snapshotCopy.previousElementSibling;
  if (target) freeSnapshotCopies(target);
}

export const loaderElement: BuiltIn<'loader', LoaderProps, Record<never, never>> = {
  name: 'loader',
  component: Loader,
  features: () => [
    slots,
    connectionEvents(freeTarget),
    warningIfUnclosed(),
    limits({ progress: between(0, 1) }),
  ],
};
