import { formatAttribute } from '../attributes.js';
import type { HostClass } from '../element-class.js';
import { BINDING } from '../members.js';
import type { Vue3Binding } from './binding.js';

/** As a checkbox does for a boolean, and a `<select multiple>` for an array. */
function formValue(value: unknown, name: string | undefined): string | File | FormData | null {
  if (typeof value === 'boolean') return value ? 'on' : null;
  if (!Array.isArray(value)) return value instanceof File ? value : (formatAttribute(value) ?? '');
  const entries = new FormData();
  if (name) for (const item of value) entries.append(name, item);
  return entries;
}

/** The browser's own wording, in the user's language. */
const missingMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

const DELEGATED = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const;

/** The `form` option: keeps the form's idea of an element in step with its props. */
export function formAssociated(Base: HostClass): HostClass {
  return class FormElement extends Base {
    static readonly formAssociated = true;

    static {
      for (const name of DELEGATED) {
        Object.defineProperty(this.prototype, name, {
          get(this: FormElement) {
            const member = this.#internals[name];
            return typeof member === 'function' ? member.bind(this.#internals) : member;
          },
        });
      }
    }

    declare readonly [BINDING]: Vue3Binding | undefined;
    declare value: unknown;
    declare name: string | undefined;
    declare required: boolean | undefined;
    readonly #internals = this.attachInternals();
    #initialValue: unknown;

    constructor() {
      super();
      // A label's click reaches the host, which only a shadow root can pass on by itself.
      this.addEventListener('click', (event) => event.composedPath()[0] === this && this.#control?.focus());
      this.addEventListener('keydown', (event) => event.key === 'Enter' && this.#submitImplicitly(event));
    }

    /** At each write, so that a form that is read right afterwards has the new value. */
    override requestUpdate(): void {
      super.requestUpdate();
      if (this[BINDING]) this.#sync();
    }

    firstUpdated(): void {
      // Vue and React set the starting value as a property.
      this.#initialValue = this.value;
    }

    updated(): void {
      this.#sync();
      const { imposed, definition } = this[BINDING]!;
      // A component without a `disabled` prop cannot disable its own controls.
      if (definition.props.get('disabled')!.hostOnly) {
        for (const child of this.renderRoot.children) child.toggleAttribute('inert', !!imposed);
      }
      const control = this.#control;
      // In light DOM an inner control with a name would be submitted as well.
      if (control?.form) control.name = '';
      const hasName = control?.labels?.length || control?.matches('[aria-label],[aria-labelledby]');
      if (control && !hasName) control.ariaLabelledByElements = [...this.#internals.labels] as Element[];
    }

    formDisabledCallback(disabled: boolean): void {
      this[BINDING]!.imposed = disabled ? { disabled } : undefined;
      this.requestUpdate();
    }

    formResetCallback(): void {
      this.value = this.getAttribute('value') ?? this.#initialValue;
      this[BINDING]!.flush();
    }

    get #control(): HTMLInputElement | undefined {
      return (
        this.renderRoot?.querySelector('input:not([type=hidden]),select,textarea,button,[tabindex]') ??
        undefined
      );
    }

    #sync(): void {
      const { value } = this;
      const valueMissing =
        !!this.required && (value == null || value === false || (value as []).length === 0);

      this.#internals.setFormValue(formValue(value, this.name));
      this.#internals.setValidity({ valueMissing }, valueMissing ? missingMessage() : '', this.#control);
    }

    /** An input in a shadow root has no form of its own to submit. */
    #submitImplicitly(event: KeyboardEvent): void {
      const [input] = event.composedPath();
      const { form } = this.#internals;
      if (
        !form ||
        event.defaultPrevented ||
        event.isComposing ||
        !(input instanceof HTMLInputElement) ||
        input.form
      )
        return;
      const button = form.querySelector<HTMLElement>(':default:is(button,[type=submit])');
      if (button) button.click();
      else form.requestSubmit();
    }
  };
}
