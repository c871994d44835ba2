export type DialogKind = 'alert' | 'confirm' | 'prompt';

/** Fired at a dialog that has refused an answer, for `/testing` to know that it need not wait. */
export const STAYED_OPEN = 'bridge-stayed-open';

/** Returns a message to keep the dialog open, or nothing to accept the value. */
export type Validate = (value: string) => unknown;

/** What `alert`, `confirm` and `prompt` ask with. */
export interface Question {
  kind: DialogKind;
  message?: string;
  okLabel?: string;
  cancelLabel?: string;
  danger?: boolean;
  value?: string;
  placeholder?: string;
  validate?: Validate;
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
