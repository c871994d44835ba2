// HTML's implicit submission, for an input that has no form of its own because it is inside an element.
import { isComposing } from '../../../dom/keys.js';
import { originOf } from '../../../dom/listen.js';
import { after } from '../../../dom/page/timer.js';
import { fromPrototype } from '../../../dom/query/from-prototype.js';
import { matches, rootOf } from '../../../dom/query/tree.js';
import type { UpdatingElement } from '../../feature.js';
import { fieldsIn, type Field } from './fields.js';

/** Enter presses these, and submits nothing. */
const BUTTONS = /^(button|submit|reset|image|file|color)$/;
const TEXT_FIELDS = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

const isTextField = (field: Field): boolean => field.localName === 'input' && TEXT_FIELDS.test(field.type);

/** Marks the class of an element with `form: 'button'`. Every copy of the library uses the same symbol. */
export const FORM_BUTTON = Symbol.for('vue-element-bridge.form-button');

/** As for a `<button>`, any other text means `submit`. */
export function buttonTypeOf(element: Element): string {
  const type = element.getAttribute('type')?.toLowerCase();
  return type === 'reset' || type === 'button' ? type : 'submit';
}

const isSubmitButton = (element: Field): boolean =>
  FORM_BUTTON in element.constructor
    ? buttonTypeOf(element) === 'submit'
    : matches(element, 'button, input') && /^(submit|image)$/.test(element.type);

/** The button that Enter presses: the form's first submit button, native or not. */
export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  // `form.elements` would leave out an image button.
  const all = fromPrototype(rootOf(form)).querySelectorAll<Field>('*');
  return [...all].find((each) => isSubmitButton(each) && each.form === form);
}

/** Whether Enter in `element` submits its form. */
export const submitsOnEnter = (element: Field): boolean =>
  element.localName === 'input' && !BUTTONS.test(element.type);

function submit(form: HTMLFormElement, input: Field): void {
  const button = defaultButtonOf(form);
  // A disabled button ignores the click, and so stops the submission, as it should.
  if (button) return button.click();

  const fields = [...fromPrototype(form).elements].flatMap((each) => [
    each as Field,
    ...fieldsIn((each as Partial<UpdatingElement>).renderRoot),
  ]);
  if (isTextField(input) && new Set(fields.filter(isTextField)).size === 1)
    fromPrototype(form).requestSubmit();
}

/**
 * A listener for `keypress`. The browser does not fire that event after a cancelled `keydown`, or for an input method.
 */
export function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement | null): void {
  const input = originOf(event) as Field;
  if (event.key !== 'Enter' || isComposing(event) || !form || !submitsOnEnter(input) || input.form) return;
  // Submit in a later task, as the browser would: after every listener, and after the input's `change`.
  after(0, () => event.defaultPrevented || submit(form, input));
}
