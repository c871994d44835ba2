import type { ToastType } from '../../../elements/toast/types.js';
import { describe, readMessage, refuse, reportUncaught } from '../../common/errors.js';
import { memo } from '../../common/memo.js';
import { supportedOptions } from '../../common/older-copies/abilities.js';
import { check, type Rule } from '../../common/options.js';
import { isServer } from '../../common/page.js';
import { isServedElsewhere } from '../../common/serving-window.js';
import type { Callback } from '../../common/types.js';
import { CONTENT, isContent } from '../content.js';
import { closedHandle, type Handle } from '../handle.js';
import { sharedService } from '../sub-apps/shared-service.js';
import { ownerOfCall } from '../sub-apps/sub-app-owner.js';
import { drawable, isVueContent, translateUpdates, withDrawable, type Caller } from '../vue-content.js';
import { checkWork, startWork, type Work } from '../work.js';
import { checkToast } from './message.js';
import { checkForNextPage, saveForNextPage } from './next-page.js';
import {
  toastDefaults,
  type ToastId,
  type ToastMessage,
  type ToastOptions,
  type ToastPatch,
  type ToastResult,
} from './options.js';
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

const stack = (): ToastStack => sharedService('toasts', () => new ToastStack());

/** Another window's stack has its own defaults, so this frame's go with each call. */
function frameDefaults(type: ToastType | undefined): ToastOptions {
  if (!isServedElsewhere()) return {};
  const { max: _max, duration, ...defaults } = toastDefaults();
  return type === 'loading' || duration === undefined ? defaults : { ...defaults, duration };
}

/** A toast outlives its caller. But when a frame has gone, no code is left that could end its loading toast. */
function closeWithFrame(handle: ToastHandle): void {
  const frame = ownerOfCall(undefined);
  if (!frame) return;
  const isLoading = (): boolean => (handle.element?.getAttribute('type') ?? 'loading') === 'loading';
  void handle.closed.then(frame.watch(() => frame.state === 'gone' && isLoading() && handle.close()));
}

/** Calls that share a toast get the same handle. */
const handles = new WeakMap<ToastHandle, ToastHandle>();

const showFor =
  (caller: Caller, type?: ToastType): Show =>
  (message, options) => {
    const { nextPage, ...state } = checkToast(
      withDrawable(caller, options, 'icon'),
      drawable(caller, message),
    );
    if (type) state.type = type;
    if (nextPage) checkForNextPage(state);
    if (isServer() || state.message === undefined) return closedHandle('close');
    if (nextPage && saveForNextPage(state)) return closedHandle('close');

    const toasts = stack();
    const handle = toasts.add(supportedOptions('toast', toasts, { ...frameDefaults(state.type), ...state }));
    if (state.type === 'loading') closeWithFrame(handle);
    return memo(handles, handle, () =>
      translateUpdates(handle, (patch) =>
        supportedOptions('toast', toasts, withDrawable(caller, patch, 'message', 'icon')),
      ),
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
  const { duration, nextPage } = checkToast(withDrawable(caller, options, 'icon'));
  const handle = showFor(caller, 'loading')(loading, { ...options, duration: undefined, nextPage: false });

  const finish = (type: ToastType, outcome: unknown, result: unknown): void => {
    try {
      const message = typeof outcome === 'function' ? outcome(result) : outcome;
      const hasMessage = message != null && message !== '';
      if (hasMessage && !nextPage) return handle.update({ type, message, duration });
      if (hasMessage) showFor(caller, type)(message, options);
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
