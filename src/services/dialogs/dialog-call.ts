import type { DialogKind } from '../../../elements/dialog/types.js';
import { runAll } from '../../common/callbacks.js';
import { reportUncaught } from '../../common/errors.js';
import { endsDialogs, Owner } from '../../common/owner.js';
import type { Cleanup } from '../../common/types.js';
import { listen } from '../../dom/listen.js';
import { Call } from '../handle.js';
import { CANCELLED, checkDialog, type DialogRequest, type DialogState } from './options.js';

interface Dialog {
  readonly element: HTMLElement | null;
  draw(): void;
  /** Takes `call` out of the dialog, which closes with its last call. */
  withdraw(call: DialogCall): void;
  /** Closes it for every call. */
  cancel(): void;
}

/** One call of `alert`, `confirm`, `prompt` or `choose`. Its answer always matches what happened in its own `onOk`. */
export class DialogCall extends Call<DialogState, unknown> {
  state: DialogState;
  /** Set while `onOk` runs, and kept once that has succeeded. It gives the answer, which is a cancel if `onOk` fails. */
  #outcome: Promise<unknown> | undefined;
  /** The prompt's text that `onOk` was called with. */
  #value: string | undefined;
  /** The user can no longer see this call. */
  #isGone = false;
  readonly #kind: DialogKind;
  #stops: (Cleanup | undefined)[];

  constructor(
    private readonly dialog: Dialog,
    { kind, state }: DialogRequest,
    owner: Owner | undefined,
  ) {
    super();
    this.#kind = kind;
    this.state = state;
    this.#stops = [
      owner?.watch(() => endsDialogs(owner) && dialog.withdraw(this)),
      state.signal && listen(state.signal, 'abort', () => this.#abandon(() => dialog.withdraw(this))),
    ];
  }

  /** Resolves with whether `onOk` has accepted the answer. It rejects only while the dialog can show the reason. */
  async runOnOk(...value: [string?]): Promise<boolean> {
    const { onOk } = this.state;
    // In a shared dialog, another call's `onOk` may have failed after this one had done its work.
    if (this.#outcome && this.#value === value[0]) return true;
    // The dialog has closed while `validate` ran, and the answer was a cancel.
    if (this.#isGone) return false;

    this.#value = value[0];
    let settle!: (answer: unknown) => void;
    this.#outcome = new Promise((resolve) => (settle = resolve));
    let isAccepted = false;
    try {
      isAccepted = (await onOk?.(...(value as [string]))) !== false;
    } catch (reason) {
      if (!this.#isGone) throw reason;
      reportUncaught(reason);
    } finally {
      settle(isAccepted ? (this.#kind === 'alert' ? undefined : (value[0] ?? true)) : CANCELLED[this.#kind]);
      if (!isAccepted) this.#outcome = undefined;
    }
    return isAccepted;
  }

  /** The dialog has gone with no answer from the user. An `onOk` that has started still decides the answer. */
  finishUnanswered(): void {
    this.#isGone = true;
    runAll(this.#stops.splice(0));
    if (this.#outcome) void this.#outcome.then((answer) => this.end(answer));
    else this.end(CANCELLED[this.#kind]);
  }

  /** Stops waiting for `onOk`, so that the answer is a cancel. */
  forgetOnOk(): void {
    this.#outcome = undefined;
  }

  protected get element(): HTMLElement | null {
    return this.#isGone ? null : this.dialog.element;
  }

  protected update(patch: DialogState): void {
    if (this.#isGone) return;
    this.state = { ...this.state, ...checkDialog(this.#kind, patch) };
    this.dialog.draw();
  }

  protected close(): void {
    this.#abandon(() => this.dialog.cancel());
  }

  protected release(): void {
    this.#isGone = true;
    runAll(this.#stops.splice(0));
  }

  /** The caller has closed or aborted the call, so the answer does not wait for `onOk`. */
  #abandon(leaveDialog: () => void): void {
    this.forgetOnOk();
    if (this.#isGone) this.finishUnanswered();
    else leaveDialog();
  }
}
