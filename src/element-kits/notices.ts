// `Message` and `Notification` of the two UI kits, Element UI and Element Plus, shown as our toasts.
import type { ToastType } from '../../elements/toast/types.js';
import { runAll } from '../common/callbacks.js';
import { attempt } from '../common/errors.js';
import { KIT_BEHAVIOUR } from '../common/options.js';
import { isServer, pageDocument } from '../common/page.js';
import type { Cleanup } from '../common/types.js';
import { listen, originOf } from '../dom/listen.js';
import type { ToastState } from '../services/toast/message.js';
import type { ToastPosition } from '../services/toast/options.js';
import {
  contentOf,
  toDisplayText,
  readKitOptions,
  warnOfIgnored,
  whenShown,
  type LooseOptions,
  type Kit,
} from './kit.js';
import { applyKitLook, type ClassValue } from './look.js';

const TYPES = ['primary', 'success', 'warning', 'info', 'error'] as const;
export type NoticeType = (typeof TYPES)[number];

export interface NoticeOptions {
  message?: unknown;
  title?: string;
  type?: NoticeType | '';
  /** In milliseconds. 0 turns the timer off. */
  duration?: number;
  showClose?: boolean;
  dangerouslyUseHTMLString?: boolean;
  customClass?: ClassValue;
  icon?: unknown;
  iconClass?: string;
  /** Only notifications use this. */
  position?: string;
  /** Only messages use this. */
  placement?: string;
  grouping?: boolean;
  progress?: boolean | object;
  pauseOnHover?: boolean;
  onClick?(): unknown;
  onClose?(notice: Notice): unknown;
}

export interface Notice {
  readonly id: string;
  readonly $el: HTMLElement | null;
  close(): void;
}

type Show = (options?: LooseOptions<NoticeOptions> | string | number, context?: object | null) => Notice;

export interface Notices extends Show, Record<NoticeType, Show> {
  close(id: string): void;
  closeAll(type?: NoticeType): void;
  closeAllByPlacement(placement: string): void;
  /** Does nothing, since the stack lays itself out. */
  updateOffsets(): void;
  /** The app context of vnodes, in Element Plus. */
  _context?: object | null;
}

export const MESSAGE: NoticeOptions = { type: 'info', duration: 3000, showClose: false, placement: 'top' };
export const NOTIFICATION: NoticeOptions = {
  type: '',
  duration: 4500,
  showClose: true,
  position: 'top-right',
};

/** Unique across both kits, and across copies of the library. */
const newId = (): string => `notice_${Math.random().toString(36).slice(2)}`;

function positionOf(place: string): ToastPosition {
  const side = place.includes('left') ? 'start' : place.includes('right') ? 'end' : 'center';
  return `${place.startsWith('bottom') ? 'bottom' : 'top'}-${side}`;
}

const typeOf = (type = ''): ToastType =>
  type === 'primary' ? 'info' : TYPES.includes(type as NoticeType) ? (type as ToastType) : 'default';

/**
 * Both kits close every notice on Escape. Delete and Backspace pause a notification's timer, until another key is
 * pressed.
 */
function followKeys(notice: Notice, setPaused: ((isPaused: boolean) => void) | undefined): Cleanup {
  let isPaused = false;
  return listen<KeyboardEvent>(pageDocument(), 'keydown', ({ key }) => {
    if (key === 'Escape') return notice.close();
    if (isPaused !== (key === 'Delete' || key === 'Backspace')) setPaused?.((isPaused = !isPaused));
  });
}

export function noticesFor(kit: Kit, call: string, defaults: NoticeOptions): Notices {
  const isMessage = defaults === MESSAGE;
  const closesByType = isMessage && kit.isPlus;
  const live = new Map<Notice, NoticeOptions>();
  const placeOf = (options: NoticeOptions): string =>
    toDisplayText(isMessage ? options.placement : options.position);

  const show: Show = (given, context) => {
    const { max, ...configured } = readKitOptions<NoticeOptions & { max?: number }>(
      (isMessage && kit.config().message) || {},
    );
    const options: NoticeOptions = { ...defaults, ...configured, ...readKitOptions<NoticeOptions>(given) };
    warnOfIgnored(call, options, ['appendTo']);
    const neighbours = [...live].filter(([, each]) => placeOf(each) === placeOf(options));
    const [duplicate] =
      (options.grouping && neighbours.find(([, each]) => each.message === options.message)) || [];
    const id = duplicate?.id ?? newId();
    if (isServer() || (!duplicate && neighbours.length >= (max ?? Infinity)))
      return { id, $el: null, close() {} };

    const message = contentOf(
      kit,
      options.message,
      options.dangerouslyUseHTMLString,
      context ?? notices._context,
    );
    const isEmpty = typeof message === 'string' && !message.trim();
    const title = isMessage ? '' : toDisplayText(options.title).trim();
    const duration = Math.max(0, Number(options.duration) || 0);
    const toast: ToastState = {
      id,
      title: (!isEmpty && title) || undefined,
      type: typeOf(options.type),
      duration,
      position: positionOf(placeOf(options)),
      dismissible: !!options.showClose,
      icon: kit.iconOf(options),
      group: !!duplicate,
      countdown: !!options.progress,
      [KIT_BEHAVIOUR]: { pausesOnHover: options.pauseOnHover !== false },
    };
    // Our own toasts skip an empty text, but the kits show it, and run `onClose` when its time is over.
    const handle = kit.toast(isEmpty ? title || pageDocument().createTextNode('') : message, toast);
    if (duplicate) {
      live.get(duplicate)!.type = options.type;
      return duplicate;
    }

    const notice: Notice = {
      id,
      get $el() {
        return handle.element;
      },
      close() {
        if (!live.delete(notice)) return;
        runAll(stops);
        handle.close();
        attempt(() => options.onClose?.(notice));
      },
    };
    const stops = [
      followKeys(
        notice,
        isMessage ? undefined : (isPaused) => handle.update({ duration: isPaused ? 0 : duration }),
      ),
      whenShown(
        () => handle.element,
        (element) => {
          applyKitLook(element, options.customClass);
          listen(element, 'click', (event) => {
            if (!originOf(event).matches('[part=close]')) options.onClick?.call(notice);
          });
        },
      ),
    ];
    live.set(notice, options);
    void handle.closed.then(notice.close);
    return notice;
  };

  const closeIf = (isMeant: (options: NoticeOptions, notice: Notice) => boolean): void => {
    for (const [notice, options] of [...live]) if (isMeant(options, notice)) notice.close();
  };
  const shortcuts = TYPES.map((type): [string, Show] => [
    type,
    (given, context) => show({ ...readKitOptions(given), type }, context),
  ]);
  const notices: Notices = Object.assign(show, Object.fromEntries(shortcuts) as Record<NoticeType, Show>, {
    close: (id: string) => closeIf((_, notice) => notice.id === id),
    closeAll: (type?: NoticeType) => closeIf((options) => !closesByType || !type || options.type === type),
    closeAllByPlacement: (placement: string) => closeIf((options) => placeOf(options) === placement),
    updateOffsets() {},
  });
  return notices;
}
