import * as library from 'vue-element-bridge';
import { elementsOf } from '../support/elements.js';
import { click, expect, focused, page, press, settle, type } from '../support/index.js';

const { define } = elementsOf(library);

const field = (props = {}) => ({
  props: { modelValue: null, ...props },
  template: `<input :value="modelValue" :disabled="$props.disabled" @input="$emit('update:modelValue', $event.target.value)">`,
});

async function formWith(attributes, component = field({ disabled: Boolean }), options) {
  const tag = define(component, { form: true, ...options });
  const form = page(
    `<form><fieldset><label for="it">Name</label><${tag} id="it" ${attributes}></${tag}></fieldset></form>`,
  );
  await settle();
  const element = form.querySelector(tag);
  return {
    form,
    element,
    input: (element.shadowRoot ?? element).querySelector('input'),
    entries: () => [...new FormData(form)],
  };
}

describe('a form control', () => {
  it('submits what was typed or set, at once, under its name', async () => {
    const { form, element, input, entries } = await formWith('name="who"');
    expect([entries(), element.form, form.elements.who]).to.eql([[['who', '']], form, element]);
    input.focus();
    await type('Ann');
    expect(entries()).to.eql([['who', 'Ann']]);
    Object.assign(element, { name: 'other', value: 7 });
    expect(entries()).to.eql([['other', '7']]);
    expect(input.hasAttribute('name')).to.be.false;
  });

  it('submits booleans as a checkbox does, and arrays as a multiple select', async () => {
    const { element, entries } = await formWith('name="x"');
    for (const [value, expected] of [
      [true, ['on']],
      [false, []],
      [
        ['a', 2],
        ['a', '2'],
      ],
      [{ a: 1 }, ['{"a":1}']],
    ]) {
      element.value = value;
      expect(entries().map(([, text]) => text)).to.eql(expected);
    }
  });

  it("resets to its attribute, or else to the component's default", async () => {
    for (const [attribute, initial] of [
      ['value="Ann"', 'Ann'],
      ['', 'Default'],
    ]) {
      const { form, element, input, entries } = await formWith(
        `name="who" ${attribute}`,
        field({ modelValue: { default: 'Default' } }),
      );
      await Object.assign(element, { value: 'Changed' }).updateComplete;
      form.reset();
      expect([entries(), input.value]).to.eql([[['who', initial]], initial]);
    }
  });

  it('resets to a starting value that a framework set as a property', async () => {
    const tag = define(field(), { form: true });
    const form = page('<form></form>');
    const element = form.appendChild(Object.assign(document.createElement(tag), { value: 'Ann' }));
    await element.updateComplete;
    element.value = 'Changed';
    form.reset();
    expect(element.value).to.equal('Ann');
  });

  it('is submitted once in light DOM, though the component passes its name on', async () => {
    const component = { props: ['modelValue', 'name'], template: '<input :name="name" :value="modelValue">' };
    const { entries } = await formWith('name="who" value="Ann"', component, { shadow: false });
    expect(entries()).to.eql([['who', 'Ann']]);
  });

  for (const hasProp of [true, false]) {
    it(`is disabled by itself or a fieldset, ${hasProp ? 'with' : 'without'} a disabled prop`, async () => {
      const { form, element, input, entries } = await formWith(
        'name="who"',
        field(hasProp ? { disabled: Boolean } : {}),
      );
      for (const target of [element, form.firstChild]) {
        for (const disabled of [true, false]) {
          target.disabled = disabled;
          await element.updateComplete;
          expect([entries().length, input.matches(':disabled, [inert]')]).to.eql([
            disabled ? 0 : 1,
            disabled,
          ]);
        }
      }
    });
  }

  it('is invalid while required and empty', async () => {
    const { form, element } = await formWith('name="who" required');
    expect([form.checkValidity(), element.validity.valueMissing, element.matches(':invalid')]).to.eql([
      false,
      true,
      true,
    ]);
    expect(element.validationMessage).not.to.equal('');
    element.value = 'Ann';
    expect(element.checkValidity()).to.be.true;
  });

  for (const shadow of [true, false]) {
    it(`is named and focused by its label, and submits once on Enter, in ${shadow ? 'shadow' : 'light'} DOM`, async () => {
      const { form, element, input } = await formWith('name="who"', undefined, { shadow });
      let submits = 0;
      form.addEventListener('submit', (event) => (event.preventDefault(), submits++));
      expect(input.ariaLabelledByElements).to.eql([element.labels[0]]);
      await click(element.labels[0]);
      expect(focused()).to.equal(input);
      await press('Enter');
      expect(submits).to.equal(1);
      form.append(document.createElement('button'));
      await press('Enter');
      expect(submits).to.equal(2);
    });
  }

  it("reads a loaded control's own default for a prop that every control has", async () => {
    const load = async () => field({ name: { default: 'answer' } });
    const element = page(`<${define(load, { form: true, props: ['modelValue'] })}>`);
    await element.updateComplete;
    expect(element.name).to.equal('answer');
  });

  it('needs a value to submit', () => {
    expect(() => define({ template: '<p></p>' }, { form: true })).to.throw(TypeError, /"form".*modelValue/);
  });
});
