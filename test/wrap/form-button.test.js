import { h } from 'vue';
import { defineElement } from 'vue-element-bridge';
import { click, expect, freshTag, page, press, settle } from '../support/index.js';

const Button = {
  props: { disabled: Boolean },
  render() {
    return h('button', { disabled: this.disabled }, 'Go');
  },
};
const Field = { props: ['modelValue'], render: () => h('input') };
const [shadowed, light, field] = [freshTag(), freshTag(), freshTag()];
defineElement(shadowed, Button, { form: 'button' });
defineElement(light, Button, { form: 'button', shadow: false });
defineElement(field, Field, { form: true });

for (const [title, tag] of Object.entries({
  'a native button': 'button',
  "form: 'button'": shadowed,
  'the same in light DOM': light,
})) {
  describe(title, () => {
    async function formWith(attributes, around = 'div') {
      const form = page(`<form><input name="a" value="1"><input name="b"><${field}></${field}>
        <${around}><${tag} id="go" ${attributes}>${tag === 'button' ? 'Go' : ''}</${tag}></${around.split(' ')[0]}></form>`);
      const sent = [];
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        sent.push(String(new URLSearchParams(new FormData(form, event.submitter))));
      });
      await settle();
      return { form, sent, button: form.querySelector('#go') };
    }

    it('submits once, with its name and value', async () => {
      const { button, sent } = await formWith('name="do" value="save"');
      await click(button);
      expect(sent).to.eql(['a=1&b=&do=save']);
    });

    it('submits before click() returns', async () => {
      const { button, sent } = await formWith('');
      button.click();
      expect(sent).to.have.length(1);
    });

    it('is pressed by Enter in a field', async () => {
      const { form, sent } = await formWith('name="do" value="save"');
      for (const input of [form.elements.a, form.querySelector(field)]) {
        input.focus();
        await press('Enter');
      }
      expect(sent).to.eql(['a=1&b=&do=save', 'a=1&b=&do=save']);
    });

    it('resets', async () => {
      const { form, button, sent } = await formWith('type="reset"');
      form.elements.a.value = '2';
      await click(button);
      expect([form.elements.a.value, sent]).to.eql(['1', []]);
    });

    for (const [attributes, around] of [
      ['type="button"'],
      ['disabled'],
      ['', 'fieldset disabled'],
      ['onclick="event.preventDefault()"'],
    ]) {
      it(`submits nothing with ${attributes || around}`, async () => {
        const { form, button, sent } = await formWith(attributes, around);
        await click(button);
        if (!attributes.startsWith('type')) await (form.elements.a.focus(), press('Enter'));
        expect(sent).to.eql([]);
      });
    }

    it('submits although a listener stops the click', async () => {
      const { button, sent } = await formWith('onclick="event.stopPropagation()"');
      await click(button);
      expect(sent).to.have.length(1);
    });

    it('leaves an invalid form alone', async () => {
      const { form, button, sent } = await formWith('');
      form.elements.b.required = true;
      button.click();
      expect(sent).to.eql([]);
    });
  });
}
