import { announce, CONNECTED, DISCONNECTED } from '../src/dom/lifecycle/connection.js';
import { isSnapshotCopy } from '../src/dom/lifecycle/snapshots.js';
import type { Feature } from '../src/wrap/feature.js';

/**
 * Makes an element fire `CONNECTED` and `DISCONNECTED`. A copy from a page snapshot removes itself instead, after
 * `discard` has undone its other effects on the page.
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
        // The event comes first, so that a listener can put the element back before its component is destroyed.
        announce(this, DISCONNECTED);
        super.disconnectedCallback();
      }
    },
});
