import { registeredClassOf } from '../../../elements/built-in.js';
import { toastElement } from '../../../elements/toast/index.js';
import { runAll } from '../../common/callbacks.js';
import { onCloseAll } from '../../common/close-all.js';
import { warnOnce } from '../../common/errors.js';
import { optionsServedWith } from '../../common/older-copies/abilities.js';
import { KIT_BEHAVIOUR } from '../../common/options.js';
import { settings } from '../../common/settings.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../../dom/fallbacks/layout.js';
import { pageBody, whenBody } from '../../dom/page/body.js';
import { whenCached } from '../../dom/page/history.js';
import { closedHandle, type Handle } from '../handle.js';
import type { ToastState } from './message.js';
import { toastDefaults, type ToastId, type ToastPatch, type ToastResult } from './options.js';
import { Region } from './region.js';
import { ToastCall } from './toast-call.js';

const MAX_QUEUE_LENGTH = 1000;

const usesQueue = ({ state }: ToastCall): boolean => !state[KIT_BEHAVIOUR];

/** The page's toasts: the visible ones, and the queue. */
export class ToastStack {
  readonly #shown = new Set<ToastCall>();
  #waiting = new Set<ToastCall>();
  readonly #byId = new Map<ToastId | undefined, ToastCall>();
  #region: Region | undefined;
  /** The screen has no room for the next toast. */
  #isFull = false;
  #cancelMeasuring: Cleanup | undefined;
  #stopCloseAll: Cleanup | undefined;
  #stopWaitingForBody: Cleanup | undefined;
  #stopWatchingCache: Cleanup | undefined;

  constructor() {
    // A higher `max` makes room.
    settings().listeners.add(() => this.#advance());
  }

  get serves(): string[] {
    return optionsServedWith('toast', registeredClassOf(toastElement));
  }

  add(state: ToastState): Handle<ToastPatch, ToastResult> {
    // Each loading toast has an outcome of its own to come, so those are never grouped.
    const isGrouped = (state.group ?? toastDefaults().group) && state.type !== 'loading';
    const live = state.id === undefined && isGrouped ? this.#findDuplicate(state) : this.#byId.get(state.id);
    if (live) {
      live.merge(state, !!isGrouped);
      return live.handle;
    }
    if (this.#waiting.size >= MAX_QUEUE_LENGTH && !state[KIT_BEHAVIOUR]) {
      warnOnce(`toast(): ${MAX_QUEUE_LENGTH} toasts are waiting already, so further ones are refused`);
      return closedHandle('overflow');
    }
    const toast = new ToastCall(this, state);
    this.renamed(toast, undefined);
    this.#waiting.add(toast);
    this.#stopCloseAll ??= onCloseAll(() => this.#endAll('close'));
    this.#stopWatchingCache ??= whenCached(() => this.#endLoading());
    this.#advance();
    return toast.handle;
  }

  dismiss(id?: ToastId): void {
    if (id === undefined) this.#endAll('dismiss');
    else this.#byId.get(id)?.end('dismiss');
  }

  renamed(toast: ToastCall, oldId: ToastId | undefined): void {
    if (this.#byId.get(oldId) === toast) this.#byId.delete(oldId);
    if (!toast.hasEnded && toast.state.id !== undefined) this.#byId.set(toast.state.id, toast);
  }

  ended(toast: ToastCall): void {
    this.renamed(toast, toast.state.id);
    this.#waiting.delete(toast);
    if (this.#shown.delete(toast)) this.#roomChanged();
    if (this.#shown.size || this.#waiting.size) return;
    this.#region?.deactivate();
    runAll([this.#cancelMeasuring, this.#stopCloseAll, this.#stopWaitingForBody, this.#stopWatchingCache]);
    this.#cancelMeasuring =
      this.#stopCloseAll =
      this.#stopWaitingForBody =
      this.#stopWatchingCache =
        undefined;
  }

  #findDuplicate({ message, title, type, action }: ToastState): ToastCall | undefined {
    return [...this.#shown, ...this.#waiting].find(
      ({ state }) =>
        state.message === message &&
        state.title === title &&
        state.type === type &&
        state.action?.label === action?.label,
    );
  }

  /** The queue is ended first. Otherwise each toast that leaves would bring in the next. */
  #endAll(result: ToastResult): void {
    for (const toast of [...this.#waiting, ...this.#shown]) toast.end(result);
  }

  /** Closes the loading toasts. The work that they waited for ended when the user left the page. */
  #endLoading(): void {
    for (const toast of [...this.#waiting, ...this.#shown])
      if (toast.state.type === 'loading') toast.end('close');
  }

  #roomChanged(): void {
    this.#isFull = false;
    this.#advance();
    this.#measureBeforePaint();
  }

  /** Toasts that do not fit on the screen go back to the front of the queue. */
  #measureBeforePaint(): void {
    if (this.#shown.size < 2) return;
    this.#cancelMeasuring ??= nextFrame(() => {
      this.#cancelMeasuring = undefined;
      const shown = [...this.#shown];
      const surplus = shown
        .slice(this.#region!.countFitting(shown.map(({ handle }) => handle.element)))
        .filter(usesQueue);
      if (!surplus.length) return;
      this.#isFull = true;
      this.#waiting = new Set([...surplus, ...this.#waiting]);
      for (const toast of surplus) {
        this.#shown.delete(toast);
        toast.hide();
      }
    });
  }

  #advance(): void {
    let room = this.#isFull ? 0 : (toastDefaults().max ?? 5) - [...this.#shown].filter(usesQueue).length;
    for (const toast of this.#waiting) {
      if (usesQueue(toast) && room-- <= 0) continue;
      if (!pageBody()) {
        this.#stopWaitingForBody?.();
        this.#stopWaitingForBody = whenBody(() => this.#advance());
        return;
      }
      this.#waiting.delete(toast);
      this.#shown.add(toast);
      toast.showIn(this.#activateRegion());
      this.#measureBeforePaint();
    }
  }

  #activateRegion(): Region {
    if (!this.#region || this.#region.isGone) {
      this.#region?.deactivate();
      this.#region = new Region(() => this.#roomChanged());
    }
    this.#region.activate(() => this.#shown.forEach((toast) => toast.syncTimer()));
    return this.#region;
  }
}
