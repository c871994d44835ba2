import { restoreSnapshotCopies } from '../../src/dom/cover/busy.js';
import { parentNodeOf } from '../../src/dom/query/tree.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { connectionEvents } from '../connection-events.js';
import { between, limits } from '../limits.js';
import { warningIfUnclosed } from '../unclosed.js';
import type { LoaderProps } from './types.js';
import Loader from './Loader.vue';

function restoreTarget(snapshotCopy: HTMLElement): void {
  if (snapshotCopy.getAttribute('covers') === 'target') restoreSnapshotCopies(parentNodeOf(snapshotCopy)!);
}

export const loaderElement: BuiltIn<'loader', LoaderProps, Record<never, never>> = {
  name: 'loader',
  component: Loader,
  overlays: (tag) => `${tag}[covers]::part(cover)`,
  features: () => [
    slots,
    connectionEvents(restoreTarget),
    warningIfUnclosed(),
    limits({ progress: between(0, 1) }),
  ],
};
