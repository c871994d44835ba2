import { onMounted, onScopeDispose, useHost, watch, type Ref } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import { isServer, pageWindow } from '../../src/common/page.js';
import type { Cleanup } from '../../src/common/types.js';
import { nextFrame } from '../../src/dom/fallbacks/layout.js';
import { dismissPopoverIn, hasOpenPicker } from '../../src/dom/fallbacks/top-layer.js';
import { isFreeEscape } from '../../src/dom/keys.js';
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
  /** An Escape that opens the dialog, ends a composition or clears a search field, still has its default action, which is to close it. */
  let isIgnoringCancel = false;
  let stopIgnoring: Cleanup | undefined;
  let isStrayClose = false;

  function ignoreCancelBriefly(): void {
    isIgnoringCancel = true;
    stopIgnoring?.();
    stopIgnoring = nextFrame(() => (isIgnoringCancel = false));
  }
  watch(isOpen, (open) => open && ignoreCancelBriefly(), { immediate: true });

  /** Left to the browser, one Escape closes every dialog that one click opened, and cannot be refused twice. */
  function onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !isFreeEscape(event)) ignoreCancelBriefly();
    if (!isFreeEscape(event) || event.defaultPrevented) return;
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
    if (modal.wasClosedForUs() && !isStrayClose) dismiss();
    isStrayClose = false;
    if (modal.wasClosedForUs()) modal.reopen();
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
