// `Message` and `Notification`, as toasts.
import type { ToastType } from '../../elements/toast/types.js';
import { attempt } from '../common/errors.js';
import { originOf } from '../dom/listen.js';
import type { ToastOptions, ToastPosition } from '../services/toast/options.js';
import { classesOf, contentOf, optionsOf, whenShown, type ClassValue, type Kit } from './kit.js';

const TYPES = ['primary', 'success', 'warning', 'info', 'error'] as const;
export type NoticeType = (typeof TYPES)[number];

export interface NoticeOptions {
  message?: unknown;
  title?: string;
  type?: NoticeType | '';
  /** With 0 it stays. */
  duration?: number;
  showClose?: boolean;
  dangerouslyUseHTMLString?: boolean;
  customClass?: ClassValue;
  icon?: unknown;
  iconClass?: string;
  /** Of a notification. */
  position?: string;
  /** Of a message. */
  placement?: string;
  grouping?: boolean;
  progress?: boolean | object;
  onClick?(): unknown;
  onClose?(notice: Notice): unknown;
  /** Those that only restyle the kit's own markup. */
  [unused: string]: unknown;
}

export interface Notice {
  readonly id: string;
  close(): void;
}

type Show = (options?: NoticeOptions | string | number | object, context?: object | null) => Notice;

export interface Notices extends Show, Record<NoticeType, Show> {
  close(id: string): void;
  closeAll(type?: NoticeType): void;
  closeAllByPlacement(placement: string): void;
  /** Does nothing, since the stack lays itself out. */
  updateOffsets(): void;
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

function positionOf(place = ''): ToastPosition {
  const side = place.includes('left') ? 'start' : place.includes('right') ? 'end' : 'center';
  return `${place.startsWith('bottom') ? 'bottom' : 'top'}-${side}`;
}

const typeOf = (type = ''): ToastType =>
  type === 'primary' ? 'info' : TYPES.includes(type as NoticeType) ? (type as ToastType) : 'default';

export function noticesFor(kit: Kit, call: string, defaults: NoticeOptions): Notices {
  const live = new Map<Notice, NoticeOptions>();
  const placeOf = (options: NoticeOptions): string | undefined =>
    options['position' in defaults ? 'position' : 'placement'] as string;

  const show: Show = (given, context) => {
    const options: NoticeOptions = { ...defaults, ...optionsOf<NoticeOptions>(call, given) };
    const [twin] =
      (options.grouping &&
        [...live].find(
          ([, each]) => each.message === options.message && placeOf(each) === placeOf(options),
        )) ||
      [];
    const id = twin?.id ?? newId();
    const message = contentOf(kit, options.message, options.dangerouslyUseHTMLString, context);
    const toast: ToastOptions = {
      id,
      title: message && 'position' in defaults ? options.title || undefined : undefined,
      type: typeOf(options.type),
      duration: Math.max(0, Number(options.duration)),
      position: positionOf(placeOf(options)),
      dismissible: !!options.showClose,
      icon: kit.iconOf(options),
      group: !!twin,
      countdown: !!options.progress,
    };
    const handle = kit.toast(message || options.title || '', toast);
    if (twin) return twin;

    const stop = whenShown(
      () => handle.element,
      (element) => {
        element.classList.add(...classesOf(options.customClass));
        element.addEventListener('click', (event) => {
          if (!originOf(event).matches('[part=close]')) options.onClick?.call(notice);
        });
      },
    );
    const notice: Notice = {
      id,
      close() {
        if (!live.delete(notice)) return;
        stop();
        handle.close();
        attempt(() => options.onClose?.(notice));
      },
    };
    live.set(notice, options);
    void handle.closed.then(notice.close);
    return notice;
  };

  const closeIf = (isMeant: (options: NoticeOptions, notice: Notice) => boolean): void => {
    // The newest first, so that no queued one is shown on the way.
    for (const [notice, options] of [...live].reverse()) if (isMeant(options, notice)) notice.close();
  };
  const shortcuts = TYPES.map((type): [string, Show] => [
    type,
    (given, context) => show({ ...optionsOf(call, given), type }, context),
  ]);
  return Object.assign(show, Object.fromEntries(shortcuts) as Record<NoticeType, Show>, {
    close: (id: string) => closeIf((_, notice) => notice.id === id),
    closeAll: (type?: NoticeType) => closeIf((options) => !TYPES.includes(type!) || options.type === type),
    closeAllByPlacement: (placement: string) => closeIf((options) => placeOf(options) === placement),
    updateOffsets() {},
  });
}
