import type { ToastType } from '../../../elements/toast/types.js';
import { describe, readMessage, refuse, reportUncaught } from '../../common/errors.js';
import { supportedOptions } from '../../common/older-copies.js';
import { check, type Rule } from '../../common/options.js';
import { isServer, onePerPage } from '../../common/page-state.js';
import type { Callback } from '../../common/types.js';
import { CONTENT, isContent } from '../content.js';
import { closedHandle, type Handle } from '../handle.js';
import { drawable, isVueContent, translateUpdates, withDrawable, type Caller } from '../vue-content.js';
import { checkWork, startWork, type Work } from '../work.js';
import { checkToast } from './message.js';
import type { ToastId, ToastMessage, ToastOptions, ToastPatch, ToastResult } from './options.js';
import { ToastStack } from './stack.js';

export type ToastHandle = Handle<ToastPatch, ToastResult>;

type Show = (message: ToastMessage, options?: ToastOptions) => ToastHandle;

/** A function is called once, with the result. */
type Outcome = Exclude<ToastMessage, Callback>;

interface PromiseMessages<Value> {
  loading: ToastMessage;
  /** Without it, the toast closes. */
  success?: Outcome | ((value: Value) => ToastMessage | undefined);
  /** Without it, the error's own message shows. */
  error?: Outcome | ((reason: unknown) => ToastMessage | undefined);
}

export interface Toast extends Record<Exclude<ToastType, 'default'>, Show> {
  (message: ToastMessage, options?: ToastOptions): ToastHandle;
  /** One toast that follows `work` from loading to success or error. Settles as the work does. */
  promise<Value>(work: Work<Value>, messages: PromiseMessages<Value>, options?: ToastOptions): Promise<Value>;
  /** Without an id, dismisses them all, queued ones too. */
  dismiss(id?: ToastId): void;
}

const stack = (): ToastStack => onePerPage('toasts', () => new ToastStack());

const showFor =
  (caller: Caller, type?: ToastType): Show =>
  (message, options) => {
    const state = checkToast(withDrawable(caller, options, 'icon'), drawable(caller, message));
    if (type) state.type = type;
    if (isServer() || state.message === undefined) return closedHandle('close');
    const served = <Options extends object>(given: Options): Options =>
      supportedOptions('toast', stack(), given);
    return translateUpdates(stack().add(served(state)), (patch) =>
      served(withDrawable(caller, patch, 'message', 'icon')),
    );
  };

const isMessage = (value: unknown): value is ToastMessage =>
  isContent(readMessage(value)) || isVueContent(value);
const OUTCOME: Rule = [
  `a function, or ${CONTENT[0]}`,
  (value) => typeof value === 'function' || isMessage(value),
];

function promise<Value>(
  caller: Caller,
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
  const { duration } = checkToast(withDrawable(caller, options, 'icon'));
  const handle = showFor(caller, 'loading')(loading, { ...options, duration: undefined });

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

export function toastFor(caller: Caller): Toast {
  return Object.assign(showFor(caller), {
    success: showFor(caller, 'success'),
    error: showFor(caller, 'error'),
    warning: showFor(caller, 'warning'),
    info: showFor(caller, 'info'),
    loading: showFor(caller, 'loading'),
    promise: <Value>(work: Work<Value>, messages: PromiseMessages<Value>, options?: ToastOptions) =>
      promise(caller, work, messages, options),
    dismiss(id?: ToastId): void {
      if (!isServer()) stack().dismiss(id);
    },
  });
}
