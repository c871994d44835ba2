import type { ToastType } from '../../../elements/toast/types.js';
import { isServer } from '../../common/page.js';
import type { Caller } from '../vue-content.js';
import type { Work } from '../work.js';
import type { ToastId, ToastMessage, ToastOptions } from './options.js';
import { followPromise, type PromiseMessages } from './promise.js';
import { showFor, toastStack, type ShowToast, type ToastHandle } from './show.js';

export interface Toast extends Record<Exclude<ToastType, 'default'>, ShowToast> {
  (message: ToastMessage, options?: ToastOptions): ToastHandle;
  /** One toast that follows `work` from loading to success or error. Settles as the work does. */
  promise<Value>(work: Work<Value>, messages: PromiseMessages<Value>, options?: ToastOptions): Promise<Value>;
  /** Without an id, dismisses them all, queued ones too. */
  dismiss(id?: ToastId): void;
}

export function toastFor(caller: Caller): Toast {
  return Object.assign(showFor(caller), {
    success: showFor(caller, 'success'),
    error: showFor(caller, 'error'),
    warning: showFor(caller, 'warning'),
    info: showFor(caller, 'info'),
    loading: showFor(caller, 'loading'),
    promise: <Value>(work: Work<Value>, messages: PromiseMessages<Value>, options?: ToastOptions) =>
      followPromise(caller, work, messages, options),
    dismiss(id?: ToastId): void {
      if (!isServer()) toastStack().dismiss(id);
    },
  });
}
