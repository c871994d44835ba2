import { runAll } from '../../src/common/callbacks.js';
import { pageWindow } from '../../src/common/page.js';
import type { Cleanup } from '../../src/common/types.js';
import { trackGestures } from '../../src/dom/gestures.js';
import { listen, originOf } from '../../src/dom/listen.js';
import { isUnfocusedIn } from '../../src/dom/other-modals/find-modals.js';

const INPUT =
  'keydown keyup keypress pointerdown pointerup mousedown mouseup click dblclick contextmenu touchstart touchend';

/** A modal makes the page inert, but its own events still bubble to the page's shortcuts and click handlers. */
export function blockInput(host: Element, dialog: () => Element | null): Cleanup {
  const isOnCover = (event: Event): boolean => originOf(event) === dialog() || isUnfocusedIn(event, host);
  const gestures = trackGestures(isOnCover);
  const block = (event: Event): void => {
    if (!isOnCover(event) || gestures.endsOtherGesture(event)) return;
    event.stopPropagation();
    // Cancelling the key holds, where cancelling the dialog's `cancel` event does so only twice.
    if ((event as KeyboardEvent).key === 'Escape') event.preventDefault();
  };
  const stopBlocking = listen(pageWindow(), INPUT, block, true);
  return () => runAll([stopBlocking, gestures.stop]);
}
