import { refuse } from '../../../common/errors.js';
import { FLAG } from '../../../common/options.js';
import type { Feature } from '../../feature.js';
import { FormControl } from './control.js';
import { formAssociated } from './element.js';

export interface FormOptions {
  /** Makes the element a form control. */
  form?: boolean;
}

/** A form reads these from the attributes. The component gets them only if it declares them. */
const CONTROL_PROPS = { name: 'String', disabled: 'Boolean', required: 'Boolean' };

const isControl = (prototype: object): boolean => 'formAssociated' in prototype.constructor;

export const form: Feature<FormOptions> = {
  options: { form: FLAG },

  extend: (Base, options) => (options.form ? formAssociated(Base) : Base),

  define({ label, prototype, isLoaded, props, model, events }) {
    if (!isControl(prototype)) return;
    if (isLoaded && !model && !props.has('value'))
      refuse(`${label}: "form" needs a modelValue or value prop`);
    for (const [name, type] of Object.entries(CONTROL_PROPS))
      props.set(name, { name, types: [type], attribute: name, reflect: true, hostOnly: !props.has(name) });
    // The component's own stands in for a native control's, which the form hears.
    if (events.has('change')) events.set('change', { bubbles: true, ...events.get('change') });
  },

  attach: (host) => (isControl(host.definition.prototype) ? new FormControl(host) : undefined),
};
