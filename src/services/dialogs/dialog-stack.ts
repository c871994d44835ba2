import type { Handle } from '../handle.js';
import { DialogCall } from './dialog-call.js';
import type { DialogRequest, DialogState } from './options.js';

/** The page's dialogs. */
export class DialogStack {
  ask({ kind, state, choices }: DialogRequest): Handle<DialogState, unknown> {
    return new DialogCall(kind, state, choices).handle;
  }
}
