// HTML's implicit submission, for an input that has no form of its own because it is inside an element.
import { isComposing } from '../../../dom/keys.js';
import { originOf } from '../../../dom/listen.js';
import { after } from '../../../dom/page/timer.js';
import { fromPrototype } from '../../../dom/query/from-prototype.js';
import { rootOf } from '../../../dom/query/tree.js';
import type { UpdatingElement } from '../../feature.js';
import { fieldsIn, type Field } from './fields.js';

/** Enter presses these, and submits nothing. */
const BUTTONS = /^(button|submit|reset|image|file|color)$/;
const TEXT_FIELDS = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

const isTextField = (field: Field): boolean => field.localName === 'input' && TEXT_FIELDS.test(field.type);

function submit(form: HTMLFormElement, input: Field): void {
  const root = rootOf(form);
  const button = [...fromPrototype(root).querySelectorAll<Field>('button, input')].find(
    (each) => each.form === form && /^(submit|image)$/.test(each.type),
  );
  // A disabled button ignores the click, and so stops the submission, as it should.
  if (button) return button.click();

  const fields = [...fromPrototype(form).elements].flatMap((each) => [
    each as Field,
    ...fieldsIn((each as Partial<UpdatingElement>).renderRoot),
  ]);
  if (isTextField(input) && new Set(fields.filter(isTextField)).size === 1)
    fromPrototype(form).requestSubmit();
}

/** For `keypress`, which a cancelled `keydown` or an input method keeps from being fired. */
export function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement | null): void {
  const input = originOf(event) as Field;
  if (
    event.key !== 'Enter' ||
    isComposing(event) ||
    !form ||
    input.localName !== 'input' ||
    input.form ||
    BUTTONS.test(input.type)
  )
    return;
  // As a default action would be: after every listener, and after the input's `change`.
  after(0, () => event.defaultPrevented || submit(form, input));
}
