import { onMounted, onScopeDispose, useHost, watch, type Ref } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import { isServer, pageWindow } from '../../src/common/page.js';
import type { Cleanup } from '../../src/common/types.js';
import { nextFrame } from '../../src/dom/fallbacks/layout.js';
import { dismissPopoverIn, hasOpenPicker } from '../../src/dom/fallbacks/top-layer.js';
import { isClosingEscape } from '../../src/dom/keys.js';
import { listen } from '../../src/dom/listen.js';
import { isUnfocusedIn, topModal } from '../../src/dom/other-modals/find-modals.js';
import type { Modal } from '../shared/use-modal.js';

interface Dismissal {
  readonly dialog: Readonly<Ref<HTMLDialogElement | null>>;
  readonly modal: Modal;
  isOpen(): boolean;
  /** Asks the page, and closes unless it refuses. */
  dismiss(): void;
}

/** Calls `dismiss` for Escape, and for the browser's other requests to close, such as a phone's back gesture. */
export function useDismissal({ dialog, modal, isOpen, dismiss }: Dismissal): void {
  if (isServer()) return;
  const host = useHost()!;
  /**
   * The browser also fires `cancel` for an Escape that opened the dialog, ended a composition or cleared a search
   * field. That one is ignored.
   */
  let isIgnoringCancel = false;
  let stopIgnoring: Cleanup | undefined;
  let isStrayClose = false;

  function ignoreCancelBriefly(): void {
    isIgnoringCancel = true;
    stopIgnoring?.();
    stopIgnoring = nextFrame(() => (isIgnoringCancel = false));
  }
  watch(isOpen, (open) => open && ignoreCancelBriefly(), { immediate: true });

  /**
   * We handle Escape ourselves. The browser would close all the dialogs that one click opened, and allows only one
   * refusal.
   */
  function onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !isClosingEscape(event)) ignoreCancelBriefly();
    if (!isClosingEscape(event) || event.defaultPrevented) return;
    if (topModal() !== dialog.value) return;
    if (hasOpenPicker(host)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat && !dismissPopoverIn(host)) dismiss();
  }

  function onCancel(event: Event): void {
    // A file input's `cancel` bubbles, and the page would take it for the dialog's.
    if (event.target !== dialog.value) return void (event.bubbles && event.stopPropagation());
    event.preventDefault();
    if (!event.cancelable) isStrayClose = isIgnoringCancel;
    else if (!isIgnoringCancel) dismiss();
  }

  function onClose(): void {
    if (modal.wasClosedByBrowser() && !isStrayClose) dismiss();
    isStrayClose = false;
    if (modal.wasClosedByBrowser()) modal.reopen();
  }

  const stops = [
    listen<KeyboardEvent>(
      pageWindow(),
      'keydown',
      (event) => isUnfocusedIn(event, host) && onKeydown(event),
      true,
    ),
  ];
  onMounted(() => {
    const element = dialog.value!;
    stops.push(
      listen(element, 'keydown', onKeydown),
      listen(element, 'cancel', onCancel),
      listen(element, 'close', onClose),
    );
  });
  onScopeDispose(() => runAll([...stops, stopIgnoring]));
}
