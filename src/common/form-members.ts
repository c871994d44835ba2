// The members that the option `form` adds to an element. The build plugin describes the same ones.

/** The props of a field, each with its type. A form reads them from the attributes. */
export const FIELD_PROPS = { name: 'String', disabled: 'Boolean', required: 'Boolean' };

/** The same for `form: 'button'`. */
export const BUTTON_PROPS = { name: 'String', disabled: 'Boolean', type: 'String', value: 'String' };

/** The members of `ElementInternals` that a field has too. */
export const INTERNALS_MEMBERS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const;
