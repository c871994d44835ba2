import { onBeforeUnmount, onMounted, onUpdated, useHost, type Ref } from 'vue';
import { runAll } from '../../src/common/listeners.js';
import type { Cleanup } from '../../src/common/types.js';
import { listen } from '../../src/dom/listen.js';
import { openModal } from '../../src/dom/modal.js';
import { CONNECTED, DISCONNECTED } from '../../src/dom/presence.js';

export interface Modal {
  /** Closes at once, ahead of the render that will confirm it. */
  close(): void;
  /** Whether the browser closed the dialog while we held it open. */
  wasClosedForUs(): boolean;
  sync(): void;
}

/** Keeps `dialog` modal while `isOpen` says so and the element is in the page. */
export function useModal(
  dialog: Readonly<Ref<HTMLElement | null>>,
  isOpen: () => boolean,
  yields = false,
): Modal {
  const host = useHost()!;
  let release: Cleanup | undefined;

  const close = (): void => {
    const end = release;
    release = undefined;
    end?.();
  };
  const sync = (): void => {
    if (!isOpen()) close();
    else if (host.isConnected && dialog.value)
      release ??= openModal(dialog.value as HTMLDialogElement, host, yields);
  };

  onMounted(sync);
  onUpdated(sync);
  // Unmounting comes a microtask after removal, but the page must be usable as soon as `close()` returns.
  const stops = [listen(host, DISCONNECTED, close), listen(host, CONNECTED, sync)];
  onBeforeUnmount(() => runAll([...stops, close]));

  return { close, sync, wasClosedForUs: () => !!release && !(dialog.value as HTMLDialogElement).open };
}
