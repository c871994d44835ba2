import type { Cleanup } from '../../src/common/types.js';
import { listen } from '../../src/dom/listen.js';
import { topModal } from '../../src/dom/top-layer.js';

const INPUT =
  'keydown keyup keypress pointerdown pointerup mousedown mouseup click dblclick contextmenu touchstart touchend';

/** A modal makes the page inert, but its own events still bubble to the page's shortcuts and click handlers. */
export function blockInput(dialog: () => Element | null): Cleanup {
  const block = (event: Event): void => {
    const [target] = event.composedPath();
    if (target !== dialog() && (target !== document.body || topModal() !== dialog())) return;
    event.stopPropagation();
    // Cancelling the key holds, where cancelling the dialog's `cancel` event does so only twice.
    if ((event as KeyboardEvent).key === 'Escape') event.preventDefault();
  };
  return listen(window, INPUT, block, true);
}
