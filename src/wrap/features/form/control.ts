import { unlessPageIsGone } from '../../../common/callbacks.js';
import type { Cleanup } from '../../../common/types.js';
import { formInternalsOf, type FormInternals } from '../../../dom/fallbacks/forms.js';
import { listen, originOf } from '../../../dom/listen.js';
import type { Controller, Host, UpdatingElement, Rendering } from '../../feature.js';
import { Commits } from './commits.js';
import { submitOnEnter } from './enter-key.js';
import { isEmpty, restoredFrom, savedAs, submittedAs, type FormState } from './entries.js';
import { fieldsIn, keepOutOfForm, mainFieldIn } from './fields.js';
import { nameField, watchLabels } from './labels.js';
import { validityOf } from './validity.js';

type ControlElement = UpdatingElement & { value: unknown; name?: string; required?: boolean };

/** Keeps the element's form value and validity up to date with its props, and with the fields that it has rendered. */
export class FormControl implements Controller {
  readonly internals: FormInternals;
  readonly #host: Host;
  readonly #element: ControlElement;
  #commits: Commits | undefined;
  /** From outside a closed root, a click inside looks like one on the element itself. */
  #innerClick: Event | undefined;
  /** What a reset goes back to, where there is no `value` attribute. */
  #initial: { value: unknown } | undefined;
  #customMessage = '';
  #isDisabled = false;
  readonly #madeInert: Element[] = [];
  #stopWatchingLabels: Cleanup | undefined;

  constructor(host: Host) {
    this.#host = host;
    const element = (this.#element = host.element as ControlElement);
    this.internals = formInternalsOf(element);
    listen(
      element,
      'click',
      (event) => event !== this.#innerClick && originOf(event) === element && this.#activate(),
    );
  }

  hostConnected(): void {
    this.#stopWatchingLabels = watchLabels(this.#element, () => this.#name());
    if (this.#commits) return;
    const { renderRoot } = this.#element;
    this.#commits = new Commits(this.#host);
    listen(renderRoot, 'click', (event) => (this.#innerClick = event), true);
    listen<KeyboardEvent>(renderRoot, 'keypress', (event) => submitOnEnter(event, this.internals.form), true);
    // The component may render by itself, and the user may type what it does not pass on.
    const observer = new MutationObserver(unlessPageIsGone(() => this.didRender()));
    observer.observe(renderRoot, { subtree: true, childList: true, attributeFilter: CONSTRAINTS });
    listen(renderRoot, 'input change', () => void this.#element.updateComplete.then(() => this.sync()), true);
  }

  hostDisconnected(): void {
    this.#stopWatchingLabels?.();
  }

  willRender({ definition }: Host, rendering: Rendering): void {
    if (this.#isDisabled && !definition.props.get('disabled')!.hostOnly) rendering.props.disabled = true;
  }

  didRender(): void {
    const { renderRoot, name, value } = this.#element;
    const { definition } = this.#host;
    // Vue and React set the starting value as a property.
    this.#initial ??= { value };
    if (definition.props.get('disabled')!.hostOnly) this.#disableByInert();
    if (definition.isLight) keepOutOfForm(renderRoot, name);
    this.#name();
    this.sync();
  }

  emitted(_: Host, name: string): void {
    this.#commits?.emitted(name);
  }

  sync(): void {
    const { name, required, renderRoot, isUpdatePending } = this.#element;
    // Until a lazy component has arrived, nothing reads the attribute.
    const { value = this.#host.definition.isLoaded ? undefined : this.#element.getAttribute('value') } =
      this.#element;
    const fields = fieldsIn(renderRoot);
    // As for a native field, the browser keeps only what has been changed, and no password.
    const isKept =
      this.#initial && value !== this.#initial.value && !fields.some(({ type }) => type === 'password');
    this.internals.setFormValue(submittedAs(value, name), isKept ? savedAs(value) : null);

    const isMissing = !!required && isEmpty(value);
    // An inner field does not have the new value before the next render, so ignore that it is empty.
    const current =
      isUpdatePending && !isEmpty(value) ? fields.filter(({ validity }) => !validity.valueMissing) : fields;
    const [flags, message, field] = validityOf({
      customMessage: this.#customMessage,
      isMissing,
      fields: current,
    });
    this.internals.setValidity(flags, message, field ?? mainFieldIn(renderRoot));
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.sync();
  }

  setDisabled(isDisabled: boolean): void {
    this.#isDisabled = isDisabled;
    this.#element.requestUpdate();
  }

  reset(): void {
    const text = this.#element.getAttribute('value');
    // A reflected attribute holds the current value, and not the one to go back to.
    const isDefault = text !== null && !this.#host.definition.attributes.get('value')?.reflect;
    if (isDefault) this.#host.notify('attributeChanged', 'value', text);
    else if (this.#initial) this.#element.value = this.#initial.value;
    this.#host.flush();
  }

  restore(state: FormState): void {
    this.#initial ??= { value: this.#element.value };
    this.#element.value = restoredFrom(state);
  }

  /** A component without a `disabled` prop cannot disable its own controls. */
  #disableByInert(): void {
    if (!this.#isDisabled)
      return this.#madeInert.splice(0).forEach((child) => child.removeAttribute('inert'));
    const fresh = [...this.#element.renderRoot.children].filter((child) => !child.hasAttribute('inert'));
    for (const child of fresh) child.setAttribute('inert', '');
    this.#madeInert.push(...fresh);
  }

  #name(): void {
    nameField(mainFieldIn(this.#element.renderRoot), this.internals.labels);
  }

  /** A click on a label reaches only the host element, so this passes it on to the main field. */
  #activate(): void {
    const field = mainFieldIn(this.#element.renderRoot);
    field?.focus();
    if (field?.type === 'checkbox' && typeof this.#element.value === 'boolean') field.click();
  }
}

const CONSTRAINTS = 'type required pattern min max step minlength maxlength disabled readonly name'.split(
  ' ',
);
