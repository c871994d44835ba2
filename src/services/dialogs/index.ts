import type { Choice, DialogKind } from '../../../elements/dialog/types.js';
import type { Content } from '../../common/content.js';
import { describe, refuse } from '../../common/errors.js';
import { supportedOptions } from '../../common/older-copies/abilities.js';
import { KIT_BEHAVIOUR } from '../../common/options.js';
import { Owner } from '../../common/owner.js';
import { isServer } from '../../common/page.js';
import { CONTENT, isContent } from '../content.js';
import { closedHandle, translateUpdates, type Handle } from '../handle.js';
import { sharedService } from '../sub-apps/shared-service.js';
import { ownerOfCall } from '../sub-apps/sub-app-owner.js';
import { toNode, withNodes, type Caller } from '../vue-content.js';
import { DialogStack } from './dialog-stack.js';
import {
  CANCELLED,
  checkChoices,
  checkDialog,
  type AlertOptions,
  type ChooseOptions,
  type ConfirmOptions,
  type DialogRequest,
  type DialogState,
  type GivenChoice,
  type PromptOptions,
} from './options.js';

/** The promise of the answer, which is also the dialog's handle. */
export type Asked<Options, Answer> = Promise<Answer> & Handle<Options & { message: Content }, Answer>;

type ValueOf<Given> = Given extends { value: infer Value }
  ? Value
  : Given extends { label: infer Label }
    ? Label
    : Given;

export interface Dialogs {
  alert(message: Content, options?: AlertOptions): Asked<AlertOptions, undefined>;
  /** Cancelling resolves with false. */
  confirm(message: Content, options?: ConfirmOptions): Asked<ConfirmOptions, boolean>;
  /** Cancelling resolves with null. */
  prompt(message: Content, options?: PromptOptions): Asked<PromptOptions, string | null>;
  /** Resolves with the value of a choice. Cancelling resolves with null. */
  choose<const Given extends GivenChoice>(
    message: Content,
    choices: readonly Given[],
    options?: ChooseOptions,
  ): Asked<ChooseOptions, ValueOf<Given> | null>;
}

function ask(
  caller: Caller,
  kind: DialogKind,
  given: Content,
  options: DialogState | undefined,
  choices?: Choice[],
): never {
  const message = toNode(caller, given);
  if (!isContent(message)) refuse(`${kind}(): the message must be ${CONTENT[0]}; got ${describe(message)}`);
  const state = { ...checkDialog(kind, options), message };
  const owner = ownerOfCall(caller.owner);
  const isOver = isServer() || owner?.state === 'gone' || state.signal?.aborted;
  const shown = isOver
    ? closedHandle<DialogState, unknown>(CANCELLED[kind])
    : show({ kind, state, choices }, owner);
  const handle = translateUpdates(shown, (patch) => withNodes(caller, patch, 'message'));
  return Object.defineProperties(
    Promise.resolve(handle.closed).then(),
    Object.getOwnPropertyDescriptors(handle),
  ) as never;
}

function show(request: DialogRequest, owner: Owner | undefined): Handle<DialogState, unknown> {
  const shared = sharedService('dialogs', () => new DialogStack());
  // An older copy cannot show Element's message boxes. They share no id with other dialogs, so a stack of our own will
  // do.
  const dialogs =
    request.state[KIT_BEHAVIOUR] && !shared.serves?.includes('box') ? new DialogStack() : shared;
  return dialogs.ask({ ...request, state: supportedOptions('dialog', dialogs, request.state) }, owner);
}

export const alertFor =
  (caller: Caller): Dialogs['alert'] =>
  (message, options) =>
    ask(caller, 'alert', message, options);

export const confirmFor =
  (caller: Caller): Dialogs['confirm'] =>
  (message, options) =>
    ask(caller, 'confirm', message, options);

export const promptFor =
  (caller: Caller): Dialogs['prompt'] =>
  (message, options) =>
    ask(caller, 'prompt', message, options);

export const chooseFor =
  (caller: Caller): Dialogs['choose'] =>
  (message, choices, options) =>
    ask(caller, 'choose', message, options, checkChoices(choices));
