import type { BoxBehaviour, ButtonState } from '../../elements/dialog/types.js';
import { ICON_SLOT } from '../../elements/shared/icons.js';
import { runAll } from '../common/callbacks.js';
import type { Content } from '../common/content.js';
import { attempt } from '../common/errors.js';
import { isOptions, KIT_BEHAVIOUR } from '../common/options.js';
import { pageWindow } from '../common/page.js';
import type { Cleanup } from '../common/types.js';
import { listen, originOf } from '../dom/listen.js';
import { isBackdropClick } from '../dom/modal/backdrop.js';
import { focusWithoutScroll } from '../dom/query/focus.js';
import { drawInSlot } from '../services/content.js';
import type { Asked } from '../services/dialogs/index.js';
import type { DialogState, PromptOptions } from '../services/dialogs/options.js';
import type { Action, BoxInstance } from './box-options.js';
import { contentOf, toDisplayText, word, type Kit } from './kit.js';
import { findTopLayer, openAsLayer } from './layers.js';
import { applyKitLook, classesOf, iconOfType } from './look.js';

const stateOf = (isShown: unknown, isBusy: unknown, isDisabled?: unknown): ButtonState =>
  !isShown ? 'hidden' : isBusy ? 'busy' : isDisabled ? 'disabled' : undefined;

/** One message box, as one of our dialogs. */
export class Box {
  /** What the kit's callbacks get as the instance. */
  readonly instance: BoxInstance;
  readonly #asked: Asked<PromptOptions, unknown>;
  readonly #layer: number | undefined;
  readonly #stops: Cleanup[] = [];
  #isOver = false;

  constructor(
    private readonly kit: Kit,
    private readonly options: BoxInstance,
    private readonly context: object | null | undefined,
    private readonly onAction: (action: Action) => void,
  ) {
    this.instance = new Proxy(options, { set: (_, name: string, value) => this.#set(name, value) });
    Object.assign(options, { close: this.#finish, doClose: this.#finish, handleAction: this.#act });
    this.#layer = findTopLayer(kit);
    const { showInput, showCancelButton, showConfirmButton, inputValue } = options;
    const ask = showInput ? kit.prompt : showCancelButton || !showConfirmButton ? kit.confirm : kit.alert;
    this.#asked = (ask as Kit['prompt'])(this.#message(), {
      ...this.#state(),
      value: toDisplayText(inputValue),
      // This always returns false, because the box closes the dialog itself.
      onOk: () => (attempt(() => this.#act('confirm')), false),
    });
    void this.#asked.then(() => this.close());
    if (this.#asked.element) this.#watch(this.#asked.element);
    if (inputValue) attempt(() => this.#validate());
  }

  /** Closes the box with no action. As in the kits, its promise then never settles. */
  close(): void {
    this.#isOver = true;
    runAll(this.#stops.splice(0));
    this.#asked.close();
  }

  get closed(): Promise<unknown> {
    return this.#asked.closed;
  }

  #partOf<Part extends HTMLElement>(name: string): Part | null {
    return this.#asked.element?.shadowRoot?.querySelector<Part>(`[part=${name}]`) ?? null;
  }

  #watch(element: HTMLElement & { updateComplete?: Promise<unknown> }): void {
    const { options } = this;
    const closing = (): Action => (options.distinguishCancelAndClose ? 'close' : 'cancel');
    let click: Event | undefined;

    options.$el = element;
    applyKitLook(element, options.customClass);
    this.#drawIcon();
    if (isOptions(options.customStyle))
      for (const [name, value] of Object.entries(options.customStyle))
        element.style.setProperty(name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&'), value);
    if (options.modal === false) element.style.setProperty('--bridge-backdrop', 'none');
    if (options.autofocus === false)
      void element.updateComplete?.then(() => focusWithoutScroll(this.#partOf('dialog')));

    listen(element, 'input', (event) => {
      const field = this.#partOf<HTMLInputElement>('input');
      if (originOf(event) === field) this.instance.inputValue = field.value;
    });
    listen(element, 'click', (event) => (click = event), true);
    listen<MouseEvent>(element, 'click', (event) => {
      const isOnBackdrop = originOf(event) === element || isBackdropClick(event, this.#partOf('dialog')!);
      if (isOnBackdrop && options.closeOnClickModal) this.#act(closing());
    });
    listen(element, 'cancel', (event) => {
      event.preventDefault();
      if (!click?.eventPhase) this.#onEscape();
      else this.#act(originOf(click) === this.#partOf('close') ? closing() : 'cancel');
    });
    if (options.closeOnHashChange) this.#stops.push(listen(pageWindow(), 'hashchange', this.#finish));
  }

  #onEscape(): void {
    if (this.options.closeOnPressEscape) this.#act('close');
  }

  #message(): Content {
    const { message, dangerouslyUseHTMLString } = this.options;
    const handlers = {
      confirm: () => this.#act('confirm'),
      cancel: () => this.#act('cancel'),
      close: () => this.#act('close'),
    };
    const content = typeof message === 'function' ? (): unknown => message(handlers) : message;
    return contentOf(this.kit, content, dangerouslyUseHTMLString, this.context);
  }

  #drawIcon(): void {
    const own = this.kit.iconOf(this.options);
    const icon = own ? contentOf(this.kit, own, false, this.context) : iconOfType(this.options.type);
    drawInSlot(this.#asked.element, ICON_SLOT, icon);
  }

  #state(): DialogState {
    const { kit, options } = this;
    return {
      title: toDisplayText(options.title) || undefined,
      okLabel: toDisplayText(options.confirmButtonText) || word(kit, 'confirm'),
      cancelLabel: toDisplayText(options.cancelButtonText) || word(kit, 'cancel'),
      placeholder: toDisplayText(options.inputPlaceholder) || undefined,
      danger:
        options.confirmButtonType === 'danger' ||
        classesOf(options.confirmButtonClass).includes('el-button--danger'),
      [KIT_BEHAVIOUR]: this.#behaviour(),
    };
  }

  #behaviour(): BoxBehaviour {
    const {
      kit: { isPlus },
      options,
    } = this;
    const layer = this.#layer;
    const opening = { isPlus, locksScroll: options.lockScroll !== false, onEscape: () => this.#onEscape() };
    return {
      ok: stateOf(
        options.showConfirmButton,
        options.confirmButtonLoading,
        isPlus && options.confirmButtonDisabled,
      ),
      cancel: stateOf(options.showCancelButton, options.cancelButtonLoading),
      error: toDisplayText(options.editorErrorMessage),
      fieldType: toDisplayText(options.inputType) || 'text',
      hasCross: !!options.showClose && options.title != null,
      open:
        layer === undefined ? undefined : (dialog, host) => openAsLayer(dialog, host, { ...opening, layer }),
    };
  }

  #set(name: string, value: unknown): true {
    if (this.options[name] === value) return true;
    this.options[name] = value;
    if (name === 'visible' && !value) this.close();
    if (name === 'type' || name.startsWith('icon')) this.#drawIcon();
    if (name === 'inputValue') this.#showValue();
    this.#asked.update(name === 'message' ? { message: this.#message() } : this.#state());
    return true;
  }

  #showValue(): void {
    const { inputValue } = this.options;
    const field = this.#partOf<HTMLInputElement>('input');
    if (field && field.value !== inputValue) field.value = toDisplayText(inputValue);
    // Element Plus does not complain of a field that the user has emptied.
    if (inputValue || !this.kit.isPlus) this.#validate();
  }

  #validate(): boolean {
    const { isPrompt, inputPattern, inputValidator, inputValue, inputErrorMessage } = this.options;
    if (!isPrompt) return true;
    const matches = !inputPattern || toDisplayText(inputValue).search(inputPattern) >= 0;
    const result = matches && inputValidator?.(inputValue as string);
    const error = result === false ? inputErrorMessage || word(this.kit, 'error') : result;
    this.instance.editorErrorMessage = typeof error === 'string' ? error : '';
    return typeof error !== 'string';
  }

  readonly #act = (action: Action): void => {
    if (action === 'confirm' && !this.#validate()) return;
    this.options.action = action;
    if (this.options.beforeClose) this.options.beforeClose(action, this.instance, this.#finish);
    else this.#finish();
  };

  /** Closes it with the latest action, as the kits do. With none, the promise never settles. */
  readonly #finish = (): void => {
    if (this.#isOver) return;
    this.close();
    if (this.options.action) this.onAction(this.options.action as Action);
  };
}
