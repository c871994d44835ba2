import { refuse } from '../../../common/errors.js';
import { BUTTON_PROPS, FIELD_PROPS } from '../../../common/form-members.js';
import type { Feature } from '../../feature.js';
import { formButton, FormButton } from './button.js';
import { FormControl } from './control.js';
import { formAssociated } from './element.js';
import { FORM_BUTTON } from './enter-key.js';

export interface FormOptions {
  /**
   * `true` makes the element a field of its form, and `'button'` a button of it.
   * @default false
   */
  form?: boolean | 'button';
}

const isButton = (prototype: object): boolean => FORM_BUTTON in prototype.constructor;
const isControl = (prototype: object): boolean => 'formAssociated' in prototype.constructor;

export const form: Feature<FormOptions> = {
  options: { form: ["true, false or 'button'", (value) => typeof value === 'boolean' || value === 'button'] },

  extend: (Base, options) =>
    options.form === 'button' ? formButton(Base) : options.form ? formAssociated(Base) : Base,

  define({ label, prototype, isLoaded, props, model, events }) {
    if (!isControl(prototype)) return;
    if (!isButton(prototype) && isLoaded && !model && !props.has('value'))
      refuse(`${label}: "form" needs a modelValue or value prop`);
    for (const [name, type] of Object.entries(isButton(prototype) ? BUTTON_PROPS : FIELD_PROPS))
      if (name !== 'value' || !props.has(name))
        props.set(name, { name, types: [type], attribute: name, reflect: true, hostOnly: !props.has(name) });
    // The component's `change` event bubbles, so that the form hears it as it does for a native control.
    if (events.has('change')) events.set('change', { bubbles: true, ...events.get('change') });
  },

  attach(host) {
    const { prototype } = host.definition;
    if (isControl(prototype)) return isButton(prototype) ? new FormButton(host) : new FormControl(host);
  },
};
