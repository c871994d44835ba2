import { announce, CONNECTED, DISCONNECTED } from '../src/dom/presence.js';
import { isDeadCopy } from '../src/dom/snapshots.js';
import type { Feature } from '../src/wrap/feature.js';

/**
 * A feature by which an element says when it comes and goes. A copy of one that a call made, restored from a snapshot
 * of the page, removes itself, and `discard` undoes what else it does to the page.
 */
export const announcing = (discard?: (deadCopy: HTMLElement) => void): Feature => ({
  extend: (Base) =>
    class extends Base {
      override connectedCallback(): void {
        if (isDeadCopy(this)) {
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
