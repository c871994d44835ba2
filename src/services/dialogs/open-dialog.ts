import { defineBuiltIn, type BuiltIn } from '../../../elements/built-in.js';
import { dialogElement } from '../../../elements/dialog/index.js';
import type { Question } from '../../../elements/dialog/types.js';
import { runAll } from '../../common/callbacks.js';
import { onCloseAll } from '../../common/close-all.js';
import { readMessage } from '../../common/errors.js';
import { isDialogTooOld, NEWER_DIALOG } from '../../common/older-copies/abilities.js';
import { KIT_BEHAVIOUR } from '../../common/options.js';
import { Owner } from '../../common/owner.js';
import { elementRegistry } from '../../common/page.js';
import type { Cleanup, Dictionary } from '../../common/types.js';
import { builtInRegistry } from '../../dom/lifecycle/connection.js';
import { whenCached, whenGoingBack } from '../../dom/page/history.js';
import { showInBody, showModalBuiltIn, type BuiltInHandle } from '../built-in.js';
import { drawMarkup, textOf } from '../content.js';
import { DialogCall } from './dialog-call.js';
import type { DialogRequest, DialogState } from './options.js';

function elementFor({ state, choices }: DialogRequest): BuiltIn {
  const tag = defineBuiltIn(dialogElement);
  const isTooOld =
    builtInRegistry().tags.has(tag) &&
    isDialogTooOld(elementRegistry().get(tag)!, { ...state, choices, box: state[KIT_BEHAVIOUR] });
  return isTooOld ? { ...dialogElement, name: NEWER_DIALOG } : dialogElement;
}

/** One dialog in the page. It shows the first of its calls, and gives its answer to all of them. */
export class OpenDialog {
  readonly #calls: DialogCall[] = [];
  readonly #shown: BuiltInHandle;
  readonly #stops: (Cleanup | undefined)[];
  /** `validate` or `onOk` is running. */
  #isBusy = false;
  /** The calls that have accepted the text of the latest press. */
  readonly #validated = new Set<DialogCall>();

  constructor(readonly request: DialogRequest) {
    const box = request.state[KIT_BEHAVIOUR];
    this.#shown = (box?.open ? showInBody : showModalBuiltIn)(elementFor(request), {
      props: { open: true, ...this.#propsOf(request.state) },
    });
    void this.#shown.closed.then((answer) => this.#finish(answer));
    this.#stops = [
      onCloseAll(() => this.cancel()),
      box ? undefined : whenGoingBack(() => this.cancel()),
      // The work ended when the user left the page, so the button would stay busy.
      whenCached(() => this.#isBusy && this.#cancelWork()),
    ];
  }

  get element(): HTMLElement | null {
    return this.#shown.element;
  }

  get id(): DialogState['id'] {
    return this.#calls[0]?.state.id;
  }

  add(request: DialogRequest, owner: Owner | undefined): DialogCall {
    const call = new DialogCall(this, request, owner);
    this.#calls.push(call);
    this.draw();
    return call;
  }

  draw(): void {
    const { state } = this.#calls[0]!;
    this.#shown.update({ props: this.#propsOf(state) });
    drawMarkup(this.element, state.message);
  }

  withdraw(call: DialogCall): void {
    // If the element has gone, the user has just answered. That answer arrives in a microtask, and wins.
    if (!this.element) return;
    if (this.#calls.length === 1) return this.cancel();
    this.#calls.splice(this.#calls.indexOf(call), 1);
    call.finishUnanswered();
    this.draw();
  }

  cancel(): void {
    if (!this.element) return;
    this.#shown.close();
    this.#finish(undefined);
  }

  #cancelWork(): void {
    for (const call of this.#calls) call.forgetOnOk();
    this.cancel();
  }

  #finish(answer: unknown): void {
    const { kind, choices } = this.request;
    runAll(this.#stops.splice(0));
    for (const call of this.#calls.splice(0)) {
      if (answer == null || kind === 'alert') call.finishUnanswered();
      // The element answers with the index of the choice, because a choice's value may be null or undefined.
      else call.end(choices ? choices[Number(answer)]!.value : answer);
    }
  }

  async #whileBusy<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#isBusy = true;
    try {
      return await work();
    } finally {
      this.#isBusy = false;
    }
  }

  /** Runs `validate` of each call that has not checked `value` yet, and returns the first error message. */
  async #validate(value: string): Promise<string | undefined> {
    for (const call of this.#calls.filter((each) => !this.#validated.has(each))) {
      const problem = readMessage(await call.state.validate?.(value));
      if (problem && typeof problem === 'string') return problem;
      this.#validated.add(call);
    }
  }

  /** Runs `onOk` of each call in turn. A call that joins meanwhile is also validated and run. */
  async #runOnOk(...value: [string?]): Promise<boolean> {
    // A call without `onOk` is accepted now, even if another call's `onOk` closes the dialog.
    const withoutWork = this.#calls.filter(({ state }) => !state.onOk);
    for (const call of withoutWork) void call.runOnOk(...value);
    const done = new Set(withoutWork);
    try {
      for (let call; (call = this.#calls.find((each) => !done.has(each))); done.add(call)) {
        const problem =
          value[0] !== undefined &&
          !this.#validated.has(call) &&
          call.state.validate &&
          (await this.#validate(value[0]));
        if (problem) throw new Error(problem);
        if (!(await call.runOnOk(...value))) return false;
      }
      withoutWork.length = 0;
      return true;
    } finally {
      for (const call of withoutWork) call.forgetOnOk();
    }
  }

  #propsOf({ title, message, value, [KIT_BEHAVIOUR]: box, ...rest }: DialogState): Dictionary {
    const { kind, choices } = this.request;
    const has = (name: 'validate' | 'onOk'): boolean => this.#calls.some(({ state }) => state[name]);
    const question: Question = {
      ...rest,
      kind,
      choices,
      box,
      message: textOf(message),
      value: textOf(value),
      validate: has('validate')
        ? (text) => (this.#validated.clear(), this.#whileBusy(() => this.#validate(text)))
        : undefined,
      onOk: has('onOk') ? (...args) => this.#whileBusy(() => this.#runOnOk(...args)) : undefined,
    };
    return { title: textOf(title), question };
  }
}
