import { warnOnce } from '../../common/errors.js';
import { INTERNALS_MEMBERS } from '../../common/form-members.js';
import { pageGlobals } from '../../common/page.js';
import { createElement } from '../page/create-element.js';

export type FormInternals = Pick<
  ElementInternals,
  (typeof INTERNALS_MEMBERS)[number] | 'setFormValue' | 'setValidity'
>;

/** Without `ElementInternals`, a control belongs to no form, and is always valid. */
export function formInternalsOf(element: HTMLElement): FormInternals {
  if (pageGlobals().ElementInternals && 'setFormValue' in ElementInternals.prototype)
    return element.attachInternals();
  warnOnce(
    '"form: true" needs ElementInternals, which is missing here, so such elements take no part in forms',
  );
  return {
    form: null,
    labels: createElement('div').childNodes,
    validity: createElement('input').validity,
    validationMessage: '',
    willValidate: false,
    checkValidity: () => true,
    reportValidity: () => true,
    setFormValue() {},
    setValidity() {},
  };
}

/** An id cannot point out of a shadow root. Where an element reference cannot either, the text is copied. */
export function labelBy(field: Element, labels: Element[]): void {
  if ('ariaLabelledByElements' in Element.prototype) field.ariaLabelledByElements = labels;
  else field.setAttribute('aria-label', labels.map(({ textContent }) => textContent).join(' '));
}
