import { onBeforeUnmount, onMounted, onUpdated, useHost, type Ref } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import type { Cleanup } from '../../src/common/types.js';
import { isOpen as isDialogOpen } from '../../src/dom/fallbacks/top-layer.js';
import { listen } from '../../src/dom/listen.js';
import { openModal } from '../../src/dom/modal/open-modal.js';
import { CONNECTED, DISCONNECTED } from '../../src/dom/lifecycle/connection.js';
import { ReadingPosition } from '../../src/dom/modal/reading-position.js';
import { isRendered } from '../../src/dom/query/tree.js';
import { watchLayout } from '../../src/dom/fallbacks/layout.js';

export interface Modal {
  /** Closes the dialog now, without waiting for the next render. */
  close(): void;
  /** Whether the browser closed the dialog while we held it open. */
  wasClosedByBrowser(): boolean;
  /** Opens the dialog again after the browser has closed it. */
  reopen(): void;
  sync(): void;
}

interface ModalOptions {
  yields?: boolean;
  onClosing?(): void;
  open?: typeof openModal;
}

/**
 * The attribute of a dialog that is open but hidden by the page. It still has a box, so a ResizeObserver reports when
 * it shows.
 */
const WAITING = 'data-waiting';

/** The attribute of a dialog that the user has already seen, and that opens again after a move. It does not animate in. */
const REOPENED = 'data-reopened';

/** Keeps `dialog` modal while `isOpen` says so and the page shows it: one that nobody can see must not block the page. */
export function useModal(
  dialog: Readonly<Ref<HTMLDialogElement | null>>,
  isOpen: () => boolean,
  { yields = false, onClosing, open = openModal }: ModalOptions = {},
): Modal {
  const host = useHost()!;
  let position: ReadingPosition | undefined;
  let stopWatching: Cleanup | undefined;
  let release: Cleanup | undefined;

  function suspend(): void {
    const end = release;
    release = undefined;
    if (end) dialog.value?.setAttribute(REOPENED, '');
    end?.();
  }

  function close(): void {
    if (release) onClosing?.();
    suspend();
    for (const name of [WAITING, REOPENED]) dialog.value?.removeAttribute(name);
    position?.stop();
    stopWatching?.();
    position = stopWatching = undefined;
  }

  function sync(): void {
    const element = dialog.value;
    if (!isOpen() || !element) return close();
    position ??= new ReadingPosition(element);
    element.removeAttribute(WAITING);
    if (!release && isRendered(host)) position.restoreAfter(() => (release = open(element, host, yields)));
    if (!isRendered(element)) {
      suspend();
      element.setAttribute(WAITING, '');
    }
    stopWatching ??= watchLayout(element, () => isRendered(element), sync);
  }

  onMounted(sync);
  onUpdated(sync);
  // Unmounting comes a microtask after removal, but the page must be usable as soon as `close()` returns.
  const stops = [listen(host, DISCONNECTED, suspend), listen(host, CONNECTED, sync)];
  onBeforeUnmount(() => runAll([...stops, close]));

  return {
    close,
    sync,
    wasClosedByBrowser: () => !!release && !isDialogOpen(dialog.value!),
    reopen: () => runAll([suspend, sync]),
  };
}
