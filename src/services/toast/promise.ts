import type { ToastType } from '../../../elements/toast/types.js';
import { describe, readMessage, refuse, reportUncaught } from '../../common/errors.js';
import { check, type Rule } from '../../common/options.js';
import { isServer } from '../../common/page.js';
import type { Callback } from '../../common/types.js';
import { CONTENT, isContent } from '../content.js';
import { toNode, isVueContent, withNodes, type Caller } from '../vue-content.js';
import { checkWork, startWork, type Work } from '../work.js';
import { checkToast } from './message.js';
import { toastDefaults, type ToastMessage, type ToastOptions } from './options.js';
import { latestTypes, showFor, type ToastHandle } from './show.js';

/** A function is called once, with the result. */
type Outcome = Exclude<ToastMessage, Callback>;

export interface PromiseMessages<Value> {
  loading: ToastMessage;
  /** Without it, the toast closes. */
  success?: Outcome | ((value: Value) => ToastMessage | undefined);
  /** Without it, the error's own message shows. */
  error?: Outcome | ((reason: unknown) => ToastMessage | undefined);
}

const isMessage = (value: unknown): value is ToastMessage =>
  isContent(readMessage(value)) || isVueContent(value);
const OUTCOME: Rule = [
  `a function, or ${CONTENT[0]}`,
  (value) => typeof value === 'function' || isMessage(value),
];

/** How many promises each loading toast is waiting for. Calls with the same id share one toast. */
const workCounts = new WeakMap<ToastHandle, number>();

/** The loading toast of one `toast.promise`. Where possible, the same toast then shows the success or the error. */
class LoadingToast {
  readonly #handle: ToastHandle;
  readonly #hadElement: boolean;
  #isClosed = false;

  constructor(
    private readonly caller: Caller,
    message: ToastMessage,
    private readonly options: ToastOptions,
  ) {
    // The duration is for the outcome; the loading toast stays as long as the work takes.
    const handle = (this.#handle = showFor(caller, 'loading')(message, {
      ...options,
      duration: undefined,
      nextPage: false,
    }));
    workCounts.set(handle, (workCounts.get(handle) ?? 0) + 1);
    this.#hadElement = !!handle.element;
    void handle.closed.then(() => (this.#isClosed = true));
  }

  /** Shows the outcome. Without a message, it only closes the loading toast. */
  finish(type: ToastType, message?: ToastMessage): void {
    const handle = this.#handle;
    const { id, duration, group = toastDefaults().group } = this.options;
    // An app navigates only after a success, so an error is shown on this page.
    const nextPage = this.options.nextPage && type === 'success';
    const othersLeft = workCounts.get(handle)! - 1;
    workCounts.set(handle, othersLeft);
    const wasClosed = this.#isClosed || (this.#hadElement && !handle.element);
    // Another call with the same id may have put its own message there.
    const isOurs = !wasClosed && !othersLeft && latestTypes.get(handle) === 'loading';

    if (isOurs && message !== undefined && !nextPage && (!group || id !== undefined)) {
      latestTypes.set(handle, type);
      // A failure that still waits in the queue gives up its id, or a later call could replace it unseen.
      return handle.update({
        type,
        message,
        duration,
        id: type === 'error' && !handle.element ? undefined : id,
      });
    }
    if (isOurs) handle.close();
    // If the loading toast was closed, a success is skipped. An error is always shown.
    if (message === undefined || (wasClosed && type === 'success' && !nextPage)) return;
    // With the id, this outcome would replace the toast of other work.
    showFor(this.caller, type)(message, { ...this.options, id: undefined, nextPage });
  }
}

export function followPromise<Value>(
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
  checkToast(withNodes(caller, options, 'icon'));
  const toast = new LoadingToast(caller, loading, options ?? {});

  /** Returns whether it has shown a message. */
  function finish(type: ToastType, outcome: unknown, result: unknown): boolean {
    let message: ToastMessage | undefined;
    let isHandled = false;
    try {
      const given = typeof outcome === 'function' ? outcome(result) : outcome;
      if (given != null && given !== '') {
        message = toNode(caller, given) as ToastMessage;
        // It throws for what is no message, before the toast has changed.
        isHandled = checkToast({}, message).message !== undefined;
      }
    } catch (failure) {
      [message, isHandled] = [undefined, false];
      if (!isServer()) reportUncaught(failure);
    }
    toast.finish(type, isHandled ? message : undefined);
    return isHandled;
  }

  const settled: Promise<Value> = startWork(work).then(
    (value) => (finish('success', success, value), value),
    (reason: unknown) => {
      // A rejection's reason may come from a server, so it is never drawn as a vnode or called as a function.
      const outcome = error ?? (isContent(readMessage(reason)) ? reason : undefined);
      // A failure that the user has seen is not unhandled. Any other is, unless the caller catches it.
      if (finish('error', outcome, reason) || isServer()) settled.catch(() => {});
      throw reason;
    },
  );
  return settled;
}
