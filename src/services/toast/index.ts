import type { ToastType } from '../../../elements/toast/types.js';
import { describe, refuse, reportUncaught } from '../../common/errors.js';
import { isServer, onePerPage } from '../../common/page-state.js';
import { CONTENT, isContent } from '../content.js';
import { closedHandle, type Handle } from '../handle.js';
import { check, type Rule } from '../../common/options.js';
import { checkWork, startWork, type Work } from '../work.js';
import { checkToast, isError } from './message.js';
import type { ToastId, ToastMessage, ToastOptions, ToastPatch, ToastResult } from './options.js';
import { ToastStack } from './stack.js';

export type ToastHandle = Handle<ToastPatch, ToastResult>;

type Show = (message: ToastMessage, options?: ToastOptions) => ToastHandle;

interface PromiseMessages<Value> {
  loading: ToastMessage;
  /** Without it, the toast closes. */
  success?: ToastMessage | ((value: Value) => ToastMessage | undefined);
  /** Without it, the error's own message shows. */
  error?: ToastMessage | ((reason: unknown) => ToastMessage | undefined);
}

export interface Toast extends Record<Exclude<ToastType, 'default'>, Show> {
  (message: ToastMessage, options?: ToastOptions): ToastHandle;
  /** One toast that follows `work` from loading to success or error. Settles as the work does. */
  promise<Value>(work: Work<Value>, messages: PromiseMessages<Value>, options?: ToastOptions): Promise<Value>;
  /** Without an id, dismisses them all, queued ones too. */
  dismiss(id?: ToastId): void;
}

const stack = (): ToastStack => onePerPage('toasts', () => new ToastStack());

const shower =
  (type?: ToastType): Show =>
  (message, options) => {
    const state = checkToast(options, message);
    if (type) state.type = type;
    return isServer() || state.message === undefined ? closedHandle('close') : stack().add(state);
  };

const isMessage = (value: unknown): value is ToastMessage => isContent(value) || isError(value);
const OUTCOME: Rule = [
  `a function, or ${CONTENT[0]}`,
  (value) => typeof value === 'function' || isMessage(value),
];

function promise<Value>(
  work: Work<Value>,
  messages: PromiseMessages<Value>,
  options?: ToastOptions,
): Promise<Value> {
  checkWork('toast.promise()', work);
  const { loading, success, error } = check('toast.promise()', messages, {
    loading: [CONTENT[0], isMessage],
    success: OUTCOME,
    error: OUTCOME,
  });
  if (loading === undefined)
    refuse(`toast.promise(): "loading" must be ${CONTENT[0]}; got ${describe(loading)}`);
  // The duration is for the outcome; the loading toast stays as long as the work takes.
  const { duration } = checkToast(options);
  const handle = shower('loading')(loading, { ...options, duration: undefined });

  const finish = (type: ToastType, outcome: unknown, result: unknown): void => {
    try {
      const message = typeof outcome === 'function' ? outcome(result) : outcome;
      if (message != null && message !== '') return handle.update({ type, message, duration });
    } catch (failure) {
      if (!isServer()) reportUncaught(failure);
    }
    handle.close();
  };
  const started = startWork(work);
  started.then(
    (value) => finish('success', success, value),
    (reason: unknown) => finish('error', error ?? (isMessage(reason) ? reason : undefined), reason),
  );
  return started;
}

function createToast(): Toast {
  return Object.assign(shower(), {
    success: shower('success'),
    error: shower('error'),
    warning: shower('warning'),
    info: shower('info'),
    loading: shower('loading'),
    promise,
    dismiss(id?: ToastId): void {
      if (!isServer()) stack().dismiss(id);
    },
  });
}

export const toast: Toast = /* @__PURE__ */ createToast();
