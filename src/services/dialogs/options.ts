import {
  CAPITALIZATIONS,
  ENTER_KEY_HINTS,
  FIELD_TYPES,
  INPUT_MODES,
  type BoxBehaviour,
  type Choice,
  type DialogKind,
  type Field,
  type Validate,
} from '../../../elements/dialog/types.js';
import type { Content } from '../../common/content.js';
import { describe, refuse } from '../../common/errors.js';
import {
  CALLBACK,
  check,
  FLAG,
  isOptions,
  isText,
  OBJECT,
  oneOf,
  STRING,
  TEXT,
  type Rule,
  type Rules,
  type WithKitBehaviour,
} from '../../common/options.js';
import { CONTENT } from '../content.js';

interface Common {
  title?: string | number;
  /** Aborting it cancels the dialog. */
  signal?: AbortSignal;
  /** A call whose id is already open shows no second dialog, and gets the same answer. */
  id?: string | number;
}

export interface AlertOptions extends Common {
  /**
   * The text of the main button.
   * @default 'OK', in the page's language
   */
  okLabel?: string;
  /** Runs when the main button is pressed, which is busy meanwhile. If it gives false or rejects, the dialog stays. */
  onOk?(): unknown;
}

export interface ConfirmOptions extends AlertOptions {
  /** @default 'Cancel', in the page's language */
  cancelLabel?: string;
  /**
   * Colours the confirming button as a warning, and starts the focus on the other one.
   * @default false
   */
  danger?: boolean;
}

export interface PromptOptions extends Omit<ConfirmOptions, 'onOk'> {
  /**
   * The text that the field starts with.
   * @default ''
   */
  value?: string | number;
  placeholder?: string;
  /** The field's type and constraints. The browser checks these before `validate`. */
  input?: Field;
  /** Returns a message, or a promise of one, to keep the dialog open. */
  validate?: Validate;
  onOk?(value: string): unknown;
}

export interface ChooseOptions extends Common {
  /** @default 'Cancel', in the page's language */
  cancelLabel?: string;
}

/** Text is its own label and value, and the value defaults to the label. */
export type GivenChoice =
  string | number | { label: string | number; value?: unknown; danger?: boolean; disabled?: boolean };

export type DialogState = PromptOptions & { message?: Content } & WithKitBehaviour<BoxBehaviour>;

/** Other releases of the library send these too: add to the shape, never change it. */
export interface DialogRequest {
  readonly kind: DialogKind;
  readonly state: DialogState;
  readonly choices?: Choice[];
}

export const CANCELLED = { alert: undefined, confirm: false, prompt: null, choose: null };

const SIGNAL: Rule = ['an AbortSignal', (value) => typeof (value as AbortSignal).aborted === 'boolean'];

const CHOOSE_RULES: Rules<ChooseOptions & { message?: Content }> = {
  message: CONTENT,
  title: TEXT,
  cancelLabel: TEXT,
  signal: SIGNAL,
  id: TEXT,
};

const RULES: Rules<DialogState> = {
  ...CHOOSE_RULES,
  okLabel: TEXT,
  danger: FLAG,
  value: TEXT,
  placeholder: TEXT,
  input: OBJECT,
  validate: CALLBACK,
  onOk: CALLBACK,
};

const LENGTH: Rule = ['a whole number', (value) => Number.isInteger(value) && (value as number) >= 0];

const FIELD_RULES: Rules<Field> = {
  type: oneOf(FIELD_TYPES),
  autocomplete: STRING,
  inputmode: oneOf(INPUT_MODES),
  required: FLAG,
  pattern: STRING,
  min: TEXT,
  max: TEXT,
  step: TEXT,
  minlength: LENGTH,
  maxlength: LENGTH,
  autocapitalize: oneOf(CAPITALIZATIONS),
  enterkeyhint: oneOf(ENTER_KEY_HINTS),
};

export function checkDialog(kind: string, options: DialogState | undefined): DialogState {
  const state = check<DialogState>(
    `${kind}()`,
    options,
    (kind === 'choose' ? CHOOSE_RULES : RULES) as Rules<DialogState>,
  );
  if (state.input) state.input = check(`${kind}({ input })`, state.input, FIELD_RULES);
  return state;
}

const CHOICE_RULES: Rules<Choice> = {
  label: TEXT,
  value: ['any value', () => true],
  danger: FLAG,
  disabled: FLAG,
};

export function checkChoices(choices: readonly GivenChoice[]): Choice[] {
  if (!Array.isArray(choices) || !choices.length)
    refuse(`choose(): the choices must be a list that is not empty; got ${describe(choices)}`);
  return choices.map((given: GivenChoice) => {
    const choice = (isOptions(given) ? given : { label: given }) as Choice;
    if (!isText(choice.label) || choice.label === '')
      refuse(`choose(): each choice must be text, or have a "label"; got ${describe(choice.label)}`);
    // Any other key is the app's own, such as an id.
    const { label, value = label, danger, disabled } = choice;
    return { ...check('choose(): a choice', { label, value, danger, disabled }, CHOICE_RULES), value };
  });
}
