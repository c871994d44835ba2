import { runAll } from '../common/listeners.js';
import { onePerPage } from '../common/page-state.js';
import type { Cleanup } from '../common/types.js';
import { borrowFocus, focusedElement, focusQuietly } from './focus.js';
import { lockScroll } from './scroll-lock.js';
import { shield } from './shield.js';
import { dropStrayClicks, keepKeysApart } from './stray-input.js';
import { isWithin } from './tree.js';

interface Modal {
  readonly yields: boolean;
  show(): void;
}

/**
 * Opens `dialog`, which belongs to `host`, as a modal: the page stops scrolling, shares no press with the
 * dialog, and gets its focus back afterwards.
 * The top layer only stacks upwards, so a modal that `yields` waits until our others have closed.
 */
export function openModal(dialog: HTMLDialogElement, host: HTMLElement, yields: boolean): Cleanup {
  const modals = onePerPage('modals', () => new Set<Modal>());
  const showWaiting = (): void => {
    if ([...modals].every((each) => each.yields)) for (const each of modals) each.show();
  };

  let returnFocus: Cleanup | undefined;
  const modal: Modal = {
    yields,
    show() {
      if (dialog.open || !dialog.isConnected) return;
      returnFocus ??= borrowFocus(host);
      dialog.showModal();
    },
  };
  const stops = [lockScroll(), keepKeysApart(host), dropStrayClicks(host), shield(host)];
  modals.add(modal);
  if (yields) showWaiting();
  else modal.show();

  return () => {
    modals.delete(modal);
    const focused = focusedElement();
    dialog.close();
    // `close()` moves the focus even when another dialog has it.
    if (!isWithin(focused, host)) focusQuietly(focused);
    runAll(stops);
    returnFocus?.();
    showWaiting();
  };
}
