import { defineBuiltIn, type BuiltIn } from '../../../elements/built-in.js';
import { dialogElement } from '../../../elements/dialog/index.js';
import type { Choice, DialogKind } from '../../../elements/dialog/types.js';
import { runAll } from '../../common/callbacks.js';
import { onCloseAll } from '../../common/close-all.js';
import { isDialogTooOld, NEWER_DIALOG } from '../../common/older-copies/abilities.js';
import { elementRegistry } from '../../common/page.js';
import type { Cleanup, Dictionary } from '../../common/types.js';
import { builtInRegistry } from '../../dom/lifecycle/connection.js';
import { listen } from '../../dom/listen.js';
import { whenGoingBack } from '../../dom/page/history.js';
import { showModalBuiltIn, type BuiltInHandle } from '../built-in.js';
import { drawMarkup, textOf } from '../content.js';
import { Call } from '../handle.js';
import { checkDialog, type DialogState } from './options.js';

export const CANCELLED = { alert: undefined, confirm: false, prompt: null, choose: null };

function elementFor(state: DialogState, choices: Choice[] | undefined): BuiltIn {
  const tag = defineBuiltIn(dialogElement);
  const isTooOld =
    builtInRegistry().tags.has(tag) && isDialogTooOld(elementRegistry().get(tag)!, { ...state, choices });
  return isTooOld ? { ...dialogElement, name: NEWER_DIALOG } : dialogElement;
}

export class DialogCall extends Call<DialogState, unknown> {
  readonly #shown: BuiltInHandle;
  readonly #stops: (Cleanup | undefined)[];

  constructor(
    private readonly kind: DialogKind,
    private state: DialogState,
    private readonly choices: Choice[] | undefined,
  ) {
    super();
    this.#shown = showModalBuiltIn(elementFor(state, choices), { props: { open: true, ...this.#props() } });
    drawMarkup(this.#shown.element, state.message);
    void this.#shown.closed.then((answer) => {
      if (answer == null || kind === 'alert') this.end(CANCELLED[kind]);
      // The element answers with the choice's index, since its value may be anything, nothing included.
      else this.end(choices ? choices[Number(answer)]!.value : answer);
    });
    // Through the element, so that an answer which the user has just given still wins.
    const cancel = this.#shown.close;
    this.#stops = [
      onCloseAll(cancel),
      whenGoingBack(cancel),
      state.signal && listen(state.signal, 'abort', cancel),
    ];
  }

  protected get element(): HTMLElement | null {
    return this.#shown.element;
  }

  protected update(patch: DialogState): void {
    this.state = { ...this.state, ...checkDialog(this.kind, patch) };
    this.#shown.update({ props: this.#props() });
    drawMarkup(this.element, this.state.message);
  }

  protected close(): void {
    // An answer that the user has just given is on its way, and wins.
    if (this.#shown.element) this.end(CANCELLED[this.kind]);
  }

  protected release(): void {
    runAll(this.#stops);
    this.#shown.close();
  }

  #props(): Dictionary {
    const { kind, choices } = this;
    const { title, message, value, ...rest } = this.state;
    return {
      title: textOf(title),
      question: { ...rest, kind, choices, message: textOf(message), value: textOf(value) },
    };
  }
}
