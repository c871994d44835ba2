export type DialogKind = 'alert' | 'confirm' | 'prompt' | 'choose';

/** A dialog fires this when it refuses an answer, so that `answer()` in `/testing` can stop waiting. */
export const STAYED_OPEN = 'bridge-stayed-open';

/** Returns a message to keep the dialog open, or nothing to accept the value. */
export type Validate = (value: string) => unknown;

export const FIELD_TYPES = [
  'text',
  'textarea',
  'password',
  'email',
  'number',
  'tel',
  'url',
  'search',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
] as const;

export const INPUT_MODES = ['none', 'text', 'decimal', 'numeric', 'tel', 'search', 'email', 'url'] as const;

export const CAPITALIZATIONS = ['off', 'none', 'on', 'sentences', 'words', 'characters'] as const;

export const ENTER_KEY_HINTS = ['enter', 'done', 'go', 'next', 'previous', 'search', 'send'] as const;

/** The attributes of a prompt's field. */
export interface Field {
  type?: (typeof FIELD_TYPES)[number];
  autocomplete?: string;
  inputmode?: (typeof INPUT_MODES)[number];
  required?: boolean;
  pattern?: string;
  min?: string | number;
  max?: string | number;
  step?: string | number;
  minlength?: number;
  maxlength?: number;
  autocapitalize?: (typeof CAPITALIZATIONS)[number];
  enterkeyhint?: (typeof ENTER_KEY_HINTS)[number];
}

export interface Choice {
  label: string | number;
  value: unknown;
  danger?: boolean;
  disabled?: boolean;
}

export type ButtonState = 'hidden' | 'busy' | 'disabled' | undefined;

/** A dialog that behaves as a UI kit's message box. Its caller controls the form, and the browser checks nothing. */
export interface BoxBehaviour {
  readonly ok: ButtonState;
  readonly cancel: ButtonState;
  readonly error: string;
  readonly fieldType: string;
  readonly hasCross: boolean;
  /** Opens the dialog in place of `showModal()`, and returns the function that closes it. */
  readonly open?: (dialog: HTMLDialogElement, host: HTMLElement) => () => void;
}

/** Everything that a call passes to the dialog element. */
export interface Question {
  kind: DialogKind;
  message?: string;
  okLabel?: string;
  cancelLabel?: string;
  danger?: boolean;
  value?: string;
  placeholder?: string;
  input?: Field;
  choices?: Choice[];
  validate?: Validate;
  onOk?(value?: string): unknown;
  box?: BoxBehaviour;
}

export interface DialogProps {
  /** Shows the dialog, as a modal. It turns false when the user closes it. */
  open?: boolean;
  /** The heading, which also names the dialog. */
  title?: string;
  /** @internal */
  question?: Question;
}

export interface DialogEvents {
  cancel: [];
  close: [answer?: true | string];
}
