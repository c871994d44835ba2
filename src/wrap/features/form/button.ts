import type { Cleanup } from '../../../common/types.js';
import { formInternalsOf, type FormInternals } from '../../../dom/fallbacks/forms.js';
import { isComposing } from '../../../dom/keys.js';
import { listen, originOf } from '../../../dom/listen.js';
import { createElement } from '../../../dom/page/create-element.js';
import { appendTo } from '../../../dom/page/insert.js';
import { fromPrototype } from '../../../dom/query/from-prototype.js';
import { rootOf } from '../../../dom/query/tree.js';
import { hostOf, type Controller, type ElementBase, type Host, type Rendering } from '../../feature.js';
import { buttonTypeOf, defaultButtonOf, FORM_BUTTON, submitsOnEnter } from './enter-key.js';
import type { Field } from './fields.js';

/** What a submit button tells its form. */
const SUBMITTER_ATTRIBUTES = 'name value formaction formenctype formmethod formnovalidate formtarget'.split(
  ' ',
);

/** Runs `action` as a default action runs: after the last listener that `event` reaches, unless one has cancelled it. */
function asDefaultAction(event: Event, action: () => void): void {
  const path = event.bubbles ? event.composedPath() : [event.currentTarget!];
  const stops = path.map((target) =>
    listen(target, event.type, (heard) => {
      if (heard === event && !event.cancelBubble && target !== path.at(-1)) return;
      // A listener may click something else while this event is on its way.
      if (heard !== event && event.eventPhase) return;
      for (const stop of stops) stop();
      if (heard === event && !event.defaultPrevented) action();
    }),
  );
}

/** Makes a press on the element submit or reset its form. */
export class FormButton implements Controller {
  readonly internals: FormInternals;
  #isDisabled = false;
  #stopListening: Cleanup | undefined;

  constructor(private readonly host: Host) {
    this.internals = formInternalsOf(host.element);
    listen(host.element, 'click', (event) => asDefaultAction(event, () => this.#press(event)), true);
  }

  hostConnected({ element }: Host): void {
    this.#stopListening = listen<KeyboardEvent>(
      rootOf(element),
      'keypress',
      (event) => this.#onKeypress(event),
      true,
    );
  }

  hostDisconnected(): void {
    this.#stopListening?.();
  }

  willRender({ definition }: Host, rendering: Rendering): void {
    if (this.#isDisabled && !definition.props.get('disabled')!.hostOnly) rendering.props.disabled = true;
  }

  setDisabled(isDisabled: boolean): void {
    this.#isDisabled = isDisabled;
    this.host.element.requestUpdate();
  }

  /** Presses this button for Enter in a field. The browser's implicit submission finds only native buttons. */
  #onKeypress(event: KeyboardEvent): void {
    const [field, { form }] = [originOf(event) as Field, this.internals];
    if (event.key !== 'Enter' || isComposing(event) || !form || field.form !== form || !submitsOnEnter(field))
      return;
    if (defaultButtonOf(form) !== this.host.element) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      this.host.element.click();
    });
  }

  #press(click: Event): void {
    const { element, definition } = this.host;
    const { form } = this.internals;
    // In light DOM, the component's own `<button>` belongs to the form too, and would submit it again.
    if (definition.isLight && form) click.preventDefault();
    const type = buttonTypeOf(element);
    if (!form || this.#isDisabled || type === 'button') return;
    if (type === 'reset') return fromPrototype(form).reset();

    // Only a native button can be a form's submitter.
    const submitter = Object.assign(createElement('button'), { hidden: true });
    for (const name of SUBMITTER_ATTRIBUTES) {
      const text =
        (definition.props.has(name) ? Reflect.get(element, name) : undefined) ?? element.getAttribute(name);
      if (text !== null) submitter.setAttribute(name, String(text));
    }
    appendTo(form, submitter);
    fromPrototype(form).requestSubmit(submitter);
    submitter.remove();
  }
}

const buttonOf = (element: HTMLElement): FormButton =>
  hostOf(element)!.controllers.find((controller) => controller instanceof FormButton)!;

export const formButton = (Base: ElementBase): ElementBase =>
  class extends Base {
    static readonly formAssociated = true;
    static readonly [FORM_BUTTON] = true;

    get form(): HTMLFormElement | null {
      return buttonOf(this).internals.form;
    }

    formDisabledCallback(isDisabled: boolean): void {
      buttonOf(this).setDisabled(isDisabled);
    }
  };
