export type ToastType = 'default' | 'success' | 'error' | 'warning' | 'info' | 'loading';

export const TOAST_TYPES: readonly ToastType[] = [
  'default',
  'success',
  'error',
  'warning',
  'info',
  'loading',
];

export interface ToastProps {
  /** The text to show. */
  message?: string;
  /** Chooses the icon. An error is announced assertively. */
  type?: ToastType;
  /** A bold line above the message. */
  title?: string;
  /** Offers a close button, Escape and swipe, which hide the toast. */
  dismissible?: boolean;
  /** Adds a button with this label. */
  actionLabel?: string;
  /** @internal */
  repeat?: boolean;
  /** @internal */
  hasView?: boolean;
  /** @internal */
  count?: number;
  /** @internal */
  hasIcon?: boolean;
  /** @internal */
  time?: TimeLeft;
}

/** In milliseconds. */
export interface TimeLeft {
  duration: number;
  remaining: number;
  isRunning: boolean;
}

export interface ToastEvents {
  close: [reason: 'dismiss' | 'action'];
}
