import { dialogElement } from '../../elements/dialog/index.js';
import type { DialogKind, Validate } from '../../elements/dialog/types.js';
import { onCloseAll } from '../common/close-all.js';
import { describe, refuse } from '../common/errors.js';
import { runAll } from '../common/callbacks.js';
import type { Owner } from '../common/owner.js';
import { isServer } from '../common/page-state.js';
import type { Content } from '../common/content.js';
import type { Cleanup, Dictionary } from '../common/types.js';
import { whenGoingBack } from '../dom/history.js';
import { listen } from '../dom/listen.js';
import { showModalBuiltIn, type Shown } from './built-in.js';
import { CONTENT, drawMarkup, isContent, textOf } from './content.js';
import { Call, closedHandle, type Handle } from './handle.js';
import { CALLBACK, check, FLAG, TEXT, type Rules } from '../common/options.js';

export interface AlertOptions {
  title?: string | number;
  okLabel?: string;
  /** Aborting it cancels the dialog. */
  signal?: AbortSignal;
}

export interface ConfirmOptions extends AlertOptions {
  cancelLabel?: string;
  /** Colours the confirming button as a warning, and starts the focus on the other one. */
  danger?: boolean;
}

export interface PromptOptions extends ConfirmOptions {
  value?: string | number;
  placeholder?: string;
  /** Returns a message, or a promise of one, to keep the dialog open. */
  validate?: Validate;
}

/** The promise of the answer, which is also the dialog's handle. */
export type Asked<Options, Answer> = Promise<Answer> & Handle<Options & { message: Content }, Answer>;

export interface Dialogs {
  alert(message: Content, options?: AlertOptions): Asked<AlertOptions, undefined>;
  /** Cancelling resolves with false. */
  confirm(message: Content, options?: ConfirmOptions): Asked<ConfirmOptions, boolean>;
  /** Cancelling resolves with null. */
  prompt(message: Content, options?: PromptOptions): Asked<PromptOptions, string | null>;
}

type State = PromptOptions & { message?: Content };

const RULES: Rules<State> = {
  message: CONTENT,
  title: TEXT,
  okLabel: TEXT,
  cancelLabel: TEXT,
  danger: FLAG,
  value: TEXT,
  placeholder: TEXT,
  validate: CALLBACK,
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal).aborted === 'boolean'],
};

const CANCELLED = { alert: undefined, confirm: false, prompt: null };

class DialogCall extends Call<State, unknown> {
  readonly #kind: DialogKind;
  readonly #shown: Shown;
  readonly #stops: (Cleanup | undefined)[];
  #state: State;

  constructor(kind: DialogKind, state: State, owner?: Owner) {
    super();
    this.#kind = kind;
    this.#state = state;
    this.#shown = showModalBuiltIn(dialogElement, { props: { open: true, ...this.#props() } });
    drawMarkup(this.#shown.element, state.message);
    void this.#shown.closed.then((answer) =>
      answer == null || kind === 'alert' ? this.close() : this.end(answer),
    );
    // Through the element, so that an answer which the user has just given still wins.
    const cancel = this.#shown.close;
    this.#stops = [
      onCloseAll(cancel),
      whenGoingBack(cancel),
      owner?.watch(() => owner.state === 'gone' && cancel()),
      state.signal && listen(state.signal, 'abort', cancel),
    ];
  }

  protected get element(): HTMLElement | null {
    return this.#shown.element;
  }

  protected update(patch: State): void {
    this.#state = { ...this.#state, ...check(`${this.#kind}()`, patch, RULES) };
    this.#shown.update({ props: this.#props() });
    drawMarkup(this.element, this.#state.message);
  }

  protected close(): void {
    this.end(CANCELLED[this.#kind]);
  }

  protected release(): void {
    runAll(this.#stops);
    this.#shown.close();
  }

  #props(): Dictionary {
    const { title, message, value, ...rest } = this.#state;
    return {
      title: textOf(title),
      question: { ...rest, kind: this.#kind, message: textOf(message), value: textOf(value) },
    };
  }
}

function ask(kind: DialogKind, message: Content, options: PromptOptions | undefined, owner?: Owner): never {
  if (!isContent(message)) refuse(`${kind}(): the message must be ${CONTENT[0]}; got ${describe(message)}`);
  const state = { ...check<State>(`${kind}()`, options, RULES), message };
  const isOver = isServer() || owner?.state === 'gone' || state.signal?.aborted;
  const handle = isOver ? closedHandle(CANCELLED[kind]) : new DialogCall(kind, state, owner).handle;
  return Object.defineProperties(handle.closed.then(), Object.getOwnPropertyDescriptors(handle)) as never;
}

export const dialogsFor = (owner?: Owner): Dialogs => ({
  alert: (message, options) => ask('alert', message, options, owner),
  confirm: (message, options) => ask('confirm', message, options, owner),
  prompt: (message, options) => ask('prompt', message, options, owner),
});

export const { alert, confirm, prompt }: Dialogs = /* @__PURE__ */ dialogsFor();
