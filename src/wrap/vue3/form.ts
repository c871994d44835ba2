import type { ReactiveController } from 'lit';
import { refuse } from '../../common/errors.js';
import type { Dictionary } from '../../common/types.js';
import { formatAttribute } from '../attributes.js';
import type { Definition } from '../definition.js';
import type { HostClass } from '../element-class.js';
import { BINDING, type Bound } from '../members.js';
import type { Prop } from '../props.js';
import type { Vue3Binding } from './binding.js';

const CONTROLS = 'input:not([type=hidden]),select,textarea,button,[tabindex]';

/** A form reads `name`, `disabled` and `required` from attributes, so each is a reflected prop. */
export function addFormProps(definition: Definition): void {
  const { props, component, source, label } = definition;
  if (component === source && !props.has('modelValue') && !props.has('value')) {
    refuse(`${label}: "form" needs a component with a "modelValue" or "value" prop`);
  }
  for (const name of ['name', 'disabled', 'required']) {
    const types = [name === 'name' ? 'String' : 'Boolean'];
    props.set(name, { name, types, attribute: name, reflect: true, hostOnly: !props.has(name) });
  }
}

/** Keeps the form's idea of one element in step with its props. */
export class FormControl implements ReactiveController {
  readonly internals: ElementInternals;
  /** By its own attribute, or by a `<fieldset>`. */
  isDisabled = false;
  customError = '';
  readonly #binding: Vue3Binding;

  constructor(binding: Vue3Binding) {
    const { element } = (this.#binding = binding);
    this.internals = element.attachInternals();
    element.addController(this);
    element.addEventListener('keydown', (event) => this.#submitOnEnter(event));
    // A label's click reaches the host, which only a shadow root can pass on by itself.
    element.addEventListener('click', (event) => {
      if (event.composedPath()[0] === element) this.#control?.focus();
    });
  }

  amend(props: Dictionary): void {
    if (this.isDisabled && !this.#prop('disabled')?.hostOnly) props.disabled = true;
  }

  hostUpdated(): void {
    this.sync();
    // A component without a `disabled` prop cannot disable its own controls.
    if (this.#prop('disabled')?.hostOnly) {
      for (const child of this.#binding.element.renderRoot.children)
        child.toggleAttribute('inert', this.isDisabled);
    }
    const control = this.#control;
    if (
      control &&
      !control.labels?.length &&
      !control.ariaLabel &&
      !control.getAttribute('aria-labelledby')
    ) {
      control.ariaLabelledByElements = [...this.internals.labels] as Element[];
    }
  }

  sync(): void {
    const value = this.#read('value');
    this.internals.setFormValue(formValue(value, String(this.#read('name') ?? '')));
    const isEmpty = value == null || value === false || (value as ArrayLike<unknown>).length === 0;
    const valueMissing = isEmpty && !!this.#read('required');
    const message = this.customError || (valueMissing ? missingMessage() : '');
    this.internals.setValidity(
      { valueMissing, customError: !!this.customError },
      message,
      this.#control ?? undefined,
    );
  }

  /** With null, goes back to the attribute, or else to the component's default. */
  restore(state: string | null): void {
    const { element, values } = this.#binding;
    const prop = this.#prop('value');
    if (!prop) return;
    values.write(
      prop,
      state ?? element.getAttribute('value') ?? element.getAttribute('model-value') ?? undefined,
    );
    this.#binding.flush();
  }

  get #control(): HTMLInputElement | null {
    return this.#binding.element.renderRoot?.querySelector(CONTROLS) ?? null;
  }

  #prop(name: string): Prop | undefined {
    return this.#binding.definition.propFor(name);
  }

  #read(name: string): unknown {
    const prop = this.#prop(name);
    return prop && this.#binding.values.read(prop);
  }

  /** An input in a shadow root has no form of its own to submit. */
  #submitOnEnter(event: KeyboardEvent): void {
    const [input] = event.composedPath();
    if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing) return;
    if (!(input instanceof HTMLInputElement) || input.form) return;
    const { form } = this.internals;
    const button = [...(form?.elements ?? [])].find((each) => (each as HTMLButtonElement).type === 'submit');
    if (button) (button as HTMLElement).click();
    else form?.requestSubmit();
  }
}

/** As a checkbox does for a boolean, and a `<select multiple>` for an array. */
function formValue(value: unknown, name: string): string | File | FormData | null {
  if (typeof value === 'boolean') return value ? 'on' : null;
  if (!Array.isArray(value)) return value instanceof File ? value : (formatAttribute(value) ?? '');
  const entries = new FormData();
  if (name) for (const item of value) entries.append(name, formValue(item, name) as string);
  return entries;
}

/** The browser's own wording, in the user's language. */
const missingMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

const formOf = (element: object): FormControl => ((element as Bound)[BINDING] as Vue3Binding).form!;

export function formAssociated(Base: HostClass): HostClass {
  class FormElement extends Base {
    static readonly formAssociated = true;

    formDisabledCallback(isDisabled: boolean): void {
      formOf(this).isDisabled = isDisabled;
      this.requestUpdate();
    }

    formResetCallback(): void {
      formOf(this).restore(null);
    }

    formStateRestoreCallback(state: unknown): void {
      if (typeof state === 'string') formOf(this).restore(state);
    }

    setCustomValidity(message: string): void {
      formOf(this).customError = message;
      formOf(this).sync();
    }
  }

  const delegated = [
    'form',
    'labels',
    'validity',
    'validationMessage',
    'willValidate',
    'checkValidity',
    'reportValidity',
  ] as const;
  for (const name of delegated) {
    Object.defineProperty(FormElement.prototype, name, {
      get(this: FormElement) {
        const { internals } = formOf(this);
        const member = internals[name];
        return typeof member === 'function' ? member.bind(internals) : member;
      },
    });
  }
  return FormElement;
}
