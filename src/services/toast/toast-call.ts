import { ICON_SLOT } from '../../../elements/shared/icons.js';
import { toastElement } from '../../../elements/toast/index.js';
import { attempt, refuse } from '../../common/errors.js';
import { isText, KIT_BEHAVIOUR } from '../../common/options.js';
import type { Dictionary } from '../../common/types.js';
import { showBuiltIn, type BuiltInHandle } from '../built-in.js';
import { drawInSlot, textOf } from '../content.js';
import { Call } from '../handle.js';
import { ViewSlot } from '../views/view-slot.js';
import { Countdown } from './countdown.js';
import { checkToast, type ToastState } from './message.js';
import { toastDefaults, type ToastPatch, type ToastResult } from './options.js';
import type { Region } from './region.js';

interface Stack {
  renamed(toast: ToastCall, oldId: ToastState['id']): void;
  ended(toast: ToastCall): void;
}

/** One toast, from waiting in the queue to leaving the page. */
export class ToastCall extends Call<ToastPatch, ToastResult> {
  state: ToastState;
  /** How many grouped calls this toast shows. */
  #count = 1;
  /** The actions of the earlier grouped calls. The latest one is in `state`. */
  #earlierActions: ToastState['action'][] = [];
  readonly #stack: Stack;
  #region: Region | undefined;
  #shown: BuiltInHandle | undefined;
  #countdown: Countdown | undefined;
  #viewSlot: ViewSlot | undefined;
  #hasLine = false;

  constructor(stack: Stack, state: ToastState) {
    super();
    this.#stack = stack;
    this.state = state;
  }

  showIn(region: Region): void {
    this.#region = region;
    const shown: BuiltInHandle = (this.#shown = showBuiltIn(toastElement, {
      props: { ...this.#props(), repeat: region.isNew },
      on: { close: ({ target, detail }) => target === shown.element && this.#closedByUser(detail) },
      target: region.element,
    }));
    this.#viewSlot = new ViewSlot('toast', shown.element!);
    void shown.closed.then(() => shown === this.#shown && this.close());
    this.#draw();
    this.#restart();
  }

  /** Merges a later call into this toast. That call either repeats the toast or replaces it. */
  merge(state: ToastState, isGrouped: boolean): void {
    const isRepeat = isGrouped && !this.#changesText(state);
    this.#count = isRepeat ? this.#count + 1 : 1;
    if (state.action) this.#earlierActions = isRepeat ? [...this.#earlierActions, this.state.action] : [];
    // The type is reset, so that a plain message does not keep the spinner of an earlier one.
    const stays = isRepeat && [0, Infinity].includes(this.state.duration!);
    this.#change({ type: undefined, ...state, ...(stays && { duration: 0 }) }, true);
  }

  /** Other content is a new node in each call, so only text can be compared. */
  #changesText({ message }: ToastState): boolean {
    return isText(message) && message !== this.state.message;
  }

  #change(patch: ToastState, restart: boolean): void {
    const { id } = this.state;
    this.state = { ...this.state, ...patch };
    this.#stack.renamed(this, id);
    if (!this.#shown) return;
    this.#shown.update({ props: this.#props() });
    this.#draw();
    if (restart) this.#restart();
    else this.syncTimer();
  }

  syncTimer(): void {
    const behaviour = this.state[KIT_BEHAVIOUR];
    const isPaused = behaviour
      ? behaviour.pausesOnHover && this.#region?.isHoveredOrFocused(this.element)
      : this.#region?.isPaused;
    if (isPaused) this.#countdown?.pause();
    else this.#countdown?.run();
    const { countdown = toastDefaults().countdown } = this.state;
    if (countdown || this.#hasLine)
      this.#shown?.update({ props: { time: countdown ? this.#countdown?.time : undefined } });
    this.#hasLine = !!countdown;
  }

  protected get element(): HTMLElement | null | undefined {
    return this.#shown?.element;
  }

  protected update(patch: ToastPatch): void {
    const checked = checkToast(patch);
    if (checked.nextPage) refuse('toast(): "nextPage" is for a new toast, and not for an update');
    if (this.#changesText(checked)) this.#count = 1;
    if ('action' in checked) this.#earlierActions = [];
    this.#change(checked, 'duration' in checked || 'type' in checked);
  }

  protected close(): void {
    this.end('close');
  }

  /** Takes the toast out of the page. It may be shown again, with its whole time. */
  hide(): void {
    const { element } = this;
    const shown = this.#shown;
    this.#countdown?.pause();
    this.#shown = this.#countdown = undefined;
    this.#viewSlot?.stop();
    if (element) this.#region?.leaving(element);
    shown?.close();
  }

  protected release(): void {
    this.hide();
    this.#stack.ended(this);
  }

  #closedByUser(reason: 'dismiss' | 'action'): void {
    // The toast ends first, so that the action may reuse its id.
    this.end(reason);
    if (reason !== 'action') return;
    // Run the newest action first, because changes are undone in that order.
    for (const action of [...this.#earlierActions, this.state.action].reverse())
      attempt(() => action?.onClick?.());
  }

  #draw(): void {
    const { message, title, type, count, dismissible, actionLabel } = this.#props();
    const values = { message, title, type, count, dismissible, actionLabel };
    this.#viewSlot!.draw({ call: this, values, props: this.state.props, content: this.state.message });
    drawInSlot(this.element ?? null, ICON_SLOT, this.state.icon);
  }

  #props(): Dictionary {
    const { state } = this;
    const defaults = toastDefaults();
    return {
      slot: state.position ?? defaults.position ?? 'bottom-center',
      message: textOf(state.message),
      title: textOf(state.title),
      type: state.type ?? defaults.type ?? 'default',
      dismissible: state.dismissible ?? defaults.dismissible ?? true,
      count: this.#count,
      hasIcon: state.icon !== undefined,
      actionLabel: textOf(state.action?.label),
    };
  }

  #restart(): void {
    const { type, duration = type === 'loading' ? 0 : (toastDefaults().duration ?? 4000) } = this.state;
    this.#countdown?.pause();
    this.#countdown = new Countdown(duration || Infinity, () => this.end('timeout'));
    this.syncTimer();
  }
}
