import type { Dictionary } from '../common/types.js';
import type { ClassValue } from './look.js';

export type Action = 'confirm' | 'cancel' | 'close';

export interface BoxOptions {
  message?: unknown;
  title?: string | null;
  type?: string;
  icon?: unknown;
  iconClass?: string;
  dangerouslyUseHTMLString?: boolean;
  customClass?: ClassValue;
  customStyle?: unknown;
  confirmButtonText?: string;
  cancelButtonText?: string;
  confirmButtonType?: string;
  confirmButtonClass?: string;
  confirmButtonLoading?: boolean;
  confirmButtonDisabled?: boolean;
  cancelButtonLoading?: boolean;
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
  editorErrorMessage?: string | null;
  autofocus?: boolean;
  modal?: boolean;
  lockScroll?: boolean;
  closeOnClickModal?: boolean;
  closeOnPressEscape?: boolean;
  closeOnHashChange?: boolean;
  distinguishCancelAndClose?: boolean;
  /** What it writes to `instance` shows. The box stays until it calls `done`. */
  beforeClose?: ((action: Action, instance: BoxInstance, done: () => void) => unknown) | null;
  callback?: ((result: never, instance: BoxInstance) => unknown) | null;
}

/** What the kits' callbacks get in place of a component. */
export type BoxInstance = BoxOptions & Dictionary;
