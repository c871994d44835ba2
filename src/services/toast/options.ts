import { TOAST_TYPES, type ToastType } from '../../../elements/toast/types.js';
import type { Content } from '../../common/content.js';
import { BUTTON, FLAG, MILLISECONDS, oneOf, PROPS, TEXT, type Rules } from '../../common/options.js';
import { toastSettings } from '../../common/settings.js';
import type { Dictionary } from '../../common/types.js';
import { CONTENT } from '../content.js';

export type ToastPosition = `${'top' | 'bottom'}-${'start' | 'center' | 'end'}`;
export type ToastId = string | number;
export type ToastResult = 'timeout' | 'dismiss' | 'action' | 'close' | 'overflow';
export type ToastMessage = Content | Error | { readonly message: string };

interface Presentation {
  /** @default 'default' */
  type?: ToastType;
  /**
   * In milliseconds. With 0 or Infinity the toast stays.
   * @default 4000
   */
  duration?: number;
  /** @default 'bottom-center' */
  position?: ToastPosition;
  /**
   * Offers a close button, Escape and swipe.
   * @default true
   */
  dismissible?: boolean;
}

export interface ToastOptions extends Presentation {
  title?: string | number;
  /** A call with the id of a live toast updates that toast and restarts its timer. */
  id?: ToastId;
  action?: { label: string; onClick?(): unknown };
  /** In place of the type's own. */
  icon?: Content;
  /**
   * A repeat counts up on the live toast, and restarts its timer.
   * @default false
   */
  group?: boolean;
  /**
   * A line shows the time that is left.
   * @default false
   */
  countdown?: boolean;
  /**
   * Shows it after the next page load in this tab, and not now. It takes text only.
   * @default false
   */
  nextPage?: boolean;
  /** For your own view of the toast. */
  props?: Dictionary;
}

/**
 * A toast of Element UI or Element Plus. It ignores the queue and its limit, and only the pointer or the focus on it
 * pauses it.
 */
export interface ToastBehaviour {
  readonly pausesOnHover: boolean;
}

export interface ToastPatch extends Omit<ToastOptions, 'nextPage'> {
  message?: ToastMessage;
}

export interface ToastDefaults extends Presentation, Pick<ToastOptions, 'group' | 'countdown'> {
  /**
   * How many show at once.
   * @default 5
   */
  max?: number;
}

const PRESENTATION_RULES: Rules<Presentation> = {
  type: oneOf(TOAST_TYPES),
  duration: MILLISECONDS,
  position: oneOf(['top-start', 'top-center', 'top-end', 'bottom-start', 'bottom-center', 'bottom-end']),
  dismissible: FLAG,
};

export const TOAST_RULES: Rules<ToastOptions> = {
  ...PRESENTATION_RULES,
  title: TEXT,
  id: TEXT,
  action: BUTTON,
  icon: CONTENT,
  group: FLAG,
  countdown: FLAG,
  nextPage: FLAG,
  props: PROPS,
};

export const DEFAULTS_RULES: Rules<ToastDefaults> = {
  ...PRESENTATION_RULES,
  group: FLAG,
  countdown: FLAG,
  max: [
    'a whole number from 1',
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
  ],
};

/** What `configure` has set. */
export const toastDefaults = (): ToastDefaults => toastSettings();
