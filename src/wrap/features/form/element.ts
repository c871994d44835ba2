import { INTERNALS_MEMBERS } from '../../../common/form-members.js';
import { hostOf, type ElementBase } from '../../feature.js';
import { FormControl } from './control.js';
import type { FormState } from './entries.js';

const controlOf = (element: HTMLElement): FormControl | undefined =>
  hostOf(element)?.controllers.find((controller) => controller instanceof FormControl);

/** The members of a form control, and the browser's callbacks. The element's `FormControl` does the work. */
export function formAssociated(Base: ElementBase): ElementBase {
  class FormElement extends Base {
    static readonly formAssociated = true;

    setCustomValidity(message: string): void {
      controlOf(this)!.setCustomValidity(String(message));
    }

    /** Updates the form at each write, so that code which reads the form right afterwards gets the new value. */
    override requestUpdate(): void {
      super.requestUpdate();
      controlOf(this)?.sync();
    }

    formDisabledCallback(isDisabled: boolean): void {
      controlOf(this)!.setDisabled(isDisabled);
    }

    formResetCallback(): void {
      controlOf(this)!.reset();
    }

    formStateRestoreCallback(state: FormState): void {
      controlOf(this)!.restore(state);
    }
  }

  for (const name of INTERNALS_MEMBERS) {
    Object.defineProperty(FormElement.prototype, name, {
      get(this: FormElement) {
        const control = controlOf(this)!;
        // Nothing tells us when the component calls `setCustomValidity` on a field of its own.
        control.sync();
        const member = control.internals[name];
        return typeof member === 'function' ? member.bind(control.internals) : member;
      },
    });
  }
  return FormElement;
}
