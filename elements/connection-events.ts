import { announce, CONNECTED, DISCONNECTED } from '../src/dom/lifecycle/connection.js';
import { isSnapshotCopy } from '../src/dom/lifecycle/snapshots.js';
import type { Feature } from '../src/wrap/feature.js';

/**
 * A feature by which an element says when it comes and goes. A copy of one that a call made, restored from a snapshot
 * of the page, removes itself, and `discard` undoes what else it does to the page.
 */
export const connectionEvents = (discard?: (snapshotCopy: HTMLElement) => void): Feature => ({
  extend: (Base) =>
    class extends Base {
      override connectedCallback(): void {
        if (isSnapshotCopy(this)) {
          discard?.(this);
          return this.remove();
        }
        super.connectedCallback();
        announce(this, CONNECTED);
      }

      override disconnectedCallback(): void {
        // First, so that a listener can put the element back before its component is destroyed.
        announce(this, DISCONNECTED);
        super.disconnectedCallback();
      }
    },
});
