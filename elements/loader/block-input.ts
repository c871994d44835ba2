import { runAll } from '../../src/common/callbacks.js';
import { pageWindow } from '../../src/common/page.js';
import type { Cleanup } from '../../src/common/types.js';
import { trackGestures } from '../../src/dom/gestures.js';
import { listen, originOf } from '../../src/dom/listen.js';
import { CONTROLS, isUnfocusedIn } from '../../src/dom/other-modals/find-modals.js';
import { matches } from '../../src/dom/query/tree.js';
import { VIEW_SLOT } from '../shared/service-events.js';

const INPUT =
  'keydown keyup keypress pointerdown pointerup mousedown mouseup click dblclick contextmenu touchstart touchend';

/** The user's view is a part of the cover, but its own controls have to work. */
const isOnView = (event: Event): boolean =>
  !matches(originOf(event), `${CONTROLS}, button *, a *`) &&
  event
    .composedPath()
    .some(
      (node) =>
        (node as Element).slot === VIEW_SLOT &&
        (node as Element).parentElement?.getAttribute('covers') === 'page',
    );

/** A modal makes the page inert, but its own events still bubble to the page's shortcuts and click handlers. */
export function blockInput(host: Element, dialog: () => Element | null): Cleanup {
  const isOnCover = (event: Event): boolean =>
    originOf(event) === dialog() || isOnView(event) || isUnfocusedIn(event, host);
  const gestures = trackGestures(isOnCover);
  const block = (event: Event): void => {
    if (!isOnCover(event) || gestures.endsOtherGesture(event)) return;
    event.stopPropagation();
    // Cancelling the key always keeps the dialog open. The browser lets us cancel the `cancel` event only twice.
    if ((event as KeyboardEvent).key === 'Escape') event.preventDefault();
  };
  const stopBlocking = listen(pageWindow(), INPUT, block, true);
  return () => runAll([stopBlocking, gestures.stop]);
}
