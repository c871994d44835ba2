import { createElement } from '../../../dom/page/create-element.js';
import type { Field } from './fields.js';

const FLAGS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;

/** The browser's own wording, in the user's language. */
const missingMessage = (): string =>
  Object.assign(createElement('input'), { required: true }).validationMessage;

interface Facts {
  readonly customMessage: string;
  readonly isMissing: boolean;
  readonly fields: Field[];
}

/** The arguments for `setValidity`. The control is invalid while a field inside it is, with that field's message. */
export function validityOf({
  customMessage,
  isMissing,
  fields,
}: Facts): [ValidityStateFlags, string, Field?] {
  const invalid = fields.find((field) => field.willValidate && !field.validity.valid);
  const flags: ValidityStateFlags = Object.fromEntries(
    FLAGS.map((flag) => [flag, !!invalid?.validity[flag]]),
  );
  flags.customError ||= !!customMessage;
  flags.valueMissing ||= isMissing;
  return [flags, customMessage || invalid?.validationMessage || (isMissing ? missingMessage() : ''), invalid];
}
