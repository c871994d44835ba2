import { runAll } from '../common/callbacks.js';
import { pageWindow } from '../common/page.js';
import type { Cleanup } from '../common/types.js';
import { listen, originOf } from '../dom/listen.js';
import { isBackdropClick } from '../dom/modal/backdrop.js';
import type { Asked } from '../services/dialogs/index.js';
import type { PromptOptions } from '../services/dialogs/options.js';
import { classesOf, contentOf, word, type ClassValue, type Kit } from './kit.js';

export type Action = 'confirm' | 'cancel' | 'close';

export interface BoxOptions {
  message?: unknown;
  title?: string | null;
  dangerouslyUseHTMLString?: boolean;
  customClass?: ClassValue;
  confirmButtonText?: string;
  cancelButtonText?: string;
  confirmButtonType?: string;
  confirmButtonClass?: string;
  confirmButtonLoading?: boolean;
  showConfirmButton?: boolean;
  showCancelButton?: boolean;
  showClose?: boolean;
  showInput?: boolean;
  inputValue?: string | null;
  inputType?: string;
  inputPlaceholder?: string;
  inputPattern?: RegExp | null;
  inputValidator?: ((value: string) => unknown) | null;
  inputErrorMessage?: string;
  closeOnClickModal?: boolean;
  closeOnPressEscape?: boolean;
  closeOnHashChange?: boolean;
  distinguishCancelAndClose?: boolean;
  /** What it writes to `instance` shows. The box stays until it calls `done`. */
  beforeClose?: ((action: Action, instance: BoxOptions, done: () => void) => unknown) | null;
  callback?: ((result: never, instance: BoxOptions) => unknown) | null;
  /** Those that only restyle the kit's own markup. */
  [unused: string]: unknown;
}

/** One message box, as one of our dialogs. */
export class Box {
  /** What the kit's callbacks get as the instance. */
  readonly instance: BoxOptions;
  readonly #asked: Asked<PromptOptions, unknown>;
  readonly #stops: Cleanup[] = [];
  /** Ends the busy state of the main button. */
  #stopLoading: (() => void) | undefined;
  #isOver = false;

  constructor(
    private readonly kit: Kit,
    private readonly options: BoxOptions & { isPrompt?: boolean },
    private readonly context: object | null | undefined,
    private readonly onAction: (action: Action) => void,
  ) {
    this.instance = new Proxy(options, { set: (_, name: string, value) => this.#set(name, value) });
    const { showInput, showCancelButton, showConfirmButton, inputValue, inputType } = options;
    const ask = showInput ? kit.prompt : showCancelButton || !showConfirmButton ? kit.confirm : kit.alert;
    this.#asked = (ask as Kit['prompt'])(this.#message(), {
      ...this.#words(),
      danger:
        options.confirmButtonType === 'danger' ||
        classesOf(options.confirmButtonClass).includes('el-button--danger'),
      value: inputValue ?? undefined,
      placeholder: options.inputPlaceholder,
      input: { type: (inputType || 'text') as 'text' },
      validate: (value) => this.#validate(value),
      onOk: () => this.#confirm(),
    });
    void this.#asked.then(() => this.close());
    if (this.#asked.element) this.#watch(this.#asked.element);
  }

  /** With no action, as the kits' own `close()` does, so that the promise never settles. */
  close(): void {
    this.#isOver = true;
    runAll(this.#stops.splice(0));
    this.#asked.close();
  }

  get closed(): Promise<unknown> {
    return this.#asked.closed;
  }

  #watch(element: HTMLElement & { updateComplete?: Promise<unknown> }): void {
    const { options } = this;
    const partOf = (name: string): HTMLElement | null => element.shadowRoot!.querySelector(`[part=${name}]`);
    const closing: Action = options.distinguishCancelAndClose ? 'close' : 'cancel';
    let click: Event | undefined;

    element.classList.add(...classesOf(options.customClass));
    listen(
      element,
      'input',
      (event) =>
        originOf(event) === partOf('input') &&
        (options.inputValue = (originOf(event) as HTMLInputElement).value),
    );
    listen(element, 'click', (event) => (click = event), true);
    listen<MouseEvent>(
      element,
      'click',
      (event) => options.closeOnClickModal && isBackdropClick(event, partOf('dialog')!) && this.#act(closing),
    );
    listen(element, 'cancel', (event) => {
      event.preventDefault();
      const isButton = !!click?.eventPhase;
      if (isButton && options.showCancelButton) this.#act('cancel');
      else if (isButton || options.closeOnPressEscape) this.#act('close');
    });
    if (options.closeOnHashChange) this.#stops.push(listen(pageWindow(), 'hashchange', () => this.close()));

    // With neither button, ours to cancel stays, in place of their cross.
    const keepsCancel = options.showCancelButton || (!options.showConfirmButton && options.showClose);
    void element.updateComplete?.then(() => {
      if (!options.showConfirmButton) partOf('ok')?.style.setProperty('display', 'none');
      if (!keepsCancel) partOf('cancel')?.style.setProperty('display', 'none');
    });
  }

  #message(): ReturnType<typeof contentOf> {
    const { message, dangerouslyUseHTMLString } = this.options;
    const handlers = {
      confirm: () => this.#act('confirm'),
      cancel: () => this.#act('cancel'),
      close: () => this.#act('close'),
    };
    const content = typeof message === 'function' ? (): unknown => message(handlers) : message;
    return contentOf(this.kit, content, dangerouslyUseHTMLString, this.context);
  }

  #words(): PromptOptions {
    const { title, confirmButtonText, cancelButtonText } = this.options;
    return {
      title: title || undefined,
      okLabel: confirmButtonText || word(this.kit, 'confirm'),
      cancelLabel: cancelButtonText || word(this.kit, 'cancel'),
    };
  }

  #set(name: string, value: unknown): true {
    this.options[name] = value;
    this.#asked.update(name === 'message' ? { message: this.#message() } : this.#words());
    if (!this.options.confirmButtonLoading) this.#stopLoading?.();
    return true;
  }

  #validate(text: string): string | undefined {
    const { isPrompt, inputPattern, inputValidator, inputValue, inputErrorMessage } = this.options;
    if (!isPrompt) return undefined;
    const verdict =
      inputPattern && text.search(inputPattern) < 0 ? false : inputValidator?.(inputValue as string);
    if (verdict === false || verdict === '') return inputErrorMessage || word(this.kit, 'error');
    return typeof verdict === 'string' ? verdict : undefined;
  }

  /** Never accepts, since the box closes the dialog itself. */
  #confirm(): false | Promise<false> {
    this.#act('confirm');
    if (this.#isOver || !this.options.confirmButtonLoading) return false;
    return new Promise((resolve) => (this.#stopLoading = () => resolve(false)));
  }

  #act(action: Action): void {
    const done = (): void => {
      if (this.#isOver) return;
      this.close();
      this.onAction(action);
    };
    this.options.action = action;
    if (this.options.beforeClose) this.options.beforeClose(action, this.instance, done);
    else done();
  }
}
