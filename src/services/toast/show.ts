import type { ToastType } from '../../../elements/toast/types.js';
import { refuse } from '../../common/errors.js';
import { memo } from '../../common/memo.js';
import { supportedOptions } from '../../common/older-copies/abilities.js';
import { isServer } from '../../common/page.js';
import { isServedElsewhere } from '../../common/serving-window.js';
import { isUnsafeDataNode, isVNode } from '../../common/vnode.js';
import { closedHandle, translateUpdates, type Handle } from '../handle.js';
import { sharedService } from '../sub-apps/shared-service.js';
import { ownerOfCall } from '../sub-apps/sub-app-owner.js';
import { warnIfViewIsIgnored } from '../views/view-slot.js';
import { toNode, withNodes, type Caller } from '../vue-content.js';
import { checkToast } from './message.js';
import { checkForNextPage, saveForNextPage } from './next-page.js';
import {
  toastDefaults,
  type ToastMessage,
  type ToastOptions,
  type ToastPatch,
  type ToastResult,
} from './options.js';
import { ToastStack } from './stack.js';

export type ToastHandle = Handle<ToastPatch, ToastResult>;

export type ShowToast = (message: ToastMessage, options?: ToastOptions) => ToastHandle;

export const toastStack = (): ToastStack => sharedService('toasts', () => new ToastStack());

/** Another window has its own defaults, so a frame sends its defaults with each call. */
function frameDefaults(type: ToastType | undefined): ToastOptions {
  if (!isServedElsewhere()) return {};
  const { max: _max, duration, ...defaults } = toastDefaults();
  return type === 'loading' || duration === undefined ? defaults : { ...defaults, duration };
}

/** The type that each toast has from its latest call. */
export const latestTypes = new WeakMap<ToastHandle, ToastType | undefined>();

/** A toast outlives its caller. But when a frame has gone, no code is left to end a loading toast or to run an action. */
function endWithFrame(handle: ToastHandle): void {
  const frame = ownerOfCall(undefined);
  if (!frame) return;
  const isLoading = (): boolean =>
    (handle.element?.getAttribute('type') ?? latestTypes.get(handle)) === 'loading';
  const end = (): void => (isLoading() ? handle.close() : handle.update({ action: undefined }));
  void handle.closed.then(frame.watch(() => frame.state === 'gone' && end()));
}

/** Calls that share a toast get the same handle. */
const handles = new WeakMap<ToastHandle, ToastHandle>();

export const showFor =
  (caller: Caller, type?: ToastType): ShowToast =>
  (message, options) => {
    if (type === 'error' && isVNode(message) && isUnsafeDataNode(message))
      refuse(
        'toast.error(): this vnode holds raw HTML or script, and could be data from a server; pass a function that returns it',
      );
    const { nextPage, ...state } = checkToast(withNodes(caller, options, 'icon'), toNode(caller, message));
    if (type) state.type = type;
    if (nextPage) checkForNextPage(state);
    if (isServer() || state.message === undefined) return closedHandle('close');
    if (nextPage && saveForNextPage(state)) return closedHandle('close');

    const toasts = toastStack();
    warnIfViewIsIgnored('toast', 'toast', toasts);
    const handle = toasts.add(supportedOptions('toast', toasts, { ...frameDefaults(state.type), ...state }));
    const own = memo(handles, handle, () =>
      translateUpdates(handle, (patch) =>
        supportedOptions('toast', toasts, withNodes(caller, patch, 'message', 'icon')),
      ),
    );
    latestTypes.set(own, state.type);
    if (state.type === 'loading' || state.action) endWithFrame(own);
    return own;
  };
