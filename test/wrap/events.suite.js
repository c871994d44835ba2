import { elementsOf } from '../support/elements.js';
import { click, expect, inside, record, textOf, type } from '../support/index.js';

export function eventsSuite({ version, library }) {
  const { define, attach, mount } = elementsOf(library);
  const Quiet = { template: '<p></p>' };
  const details = (events) => events.map(({ detail }) => detail);

  describe('events', () => {
    it('fire under their own name and in kebab-case', async () => {
      const element = await mount({ ...Quiet, emits: ['valuePicked'] });
      const events = record(element, 'valuePicked', 'value-picked');
      element.vueComponent.$emit('valuePicked', 1);
      expect(events.map((event) => [event.type, event.detail])).to.eql([
        ['valuePicked', 1],
        ['value-picked', 1],
      ]);
    });

    it('take one argument as the detail, even one that looks like options, and do not bubble', async () => {
      const element = await mount(Quiet);
      const events = record(element, 'pick');
      const payload = { detail: 1, bubbles: true };
      for (const args of [[payload], [1, 2], []]) element.vueComponent.$emit('pick', ...args);
      expect(details(events)).to.eql([payload, [1, 2], null]);
      expect(events[0]).to.include({ detail: payload, bubbles: false, composed: false, cancelable: false });
    });

    it('follow the events and detail options', async () => {
      const flags = { bubbles: true, composed: true, cancelable: true };
      const element = await mount(Quiet, { events: { 'row-pick': flags }, detail: 'array' });
      const events = record(document, 'row-pick');
      element.vueComponent.$emit('rowPick', 1);
      expect(events[0]).to.deep.include({ ...flags, detail: [1] });
    });

    it('write element.x before update:x fires', async () => {
      const element = await mount({ props: ['pageSize'], template: '<p>{{ pageSize }}</p>' });
      let seen;
      element.addEventListener('update:page-size', () => (seen = element.pageSize));
      element.vueComponent.$emit('update:pageSize', 20);
      await element.updateComplete;
      expect([seen, textOf(element)]).to.eql([20, '20']);
    });

    it('make the model element.value, with one input event per change', async () => {
      const [prop, event] = version === 2 ? ['value', 'input'] : ['modelValue', 'update:modelValue'];
      const also = version === 3 ? `$emit('input', 'twin')` : '';
      const template = `<input :value="${prop}" @input="$emit('${event}', $event.target.value); ${also}">`;
      const element = await mount({ props: [prop], template }, { attributes: 'value="a"' });
      const values = [];
      element.addEventListener('input', () => values.push(element.value));
      inside(element, 'input').select();
      inside(element, 'input').focus();
      await type('bc');
      expect(values).to.eql(['b', 'bc']);
      element.value = 'set';
      await element.updateComplete;
      expect([inside(element, 'input').value, element[prop], values.length]).to.eql(['set', 'set', 2]);
    });

    for (const emits of [['click'], undefined]) {
      it(`are not doubled by an inner native one, ${emits ? 'declared' : 'undeclared'}`, async () => {
        const element = await mount(
          { emits, template: `<button @click="$emit('click', 'ours')"><slot /></button>` },
          { children: '<b>Go</b>' },
        );
        const events = record(element, 'click');
        await click(element.firstChild);
        inside(element, 'button').click();
        expect(details(events)).to.eql(['ours', 'ours']);
      });
    }

    it('are not doubled by focus or blur either, which do not bubble', async () => {
      const element = await mount({ emits: ['focus'], template: `<input @focus="$emit('focus', 'ours')">` });
      const events = record(element, 'focus', 'blur');
      await click(inside(element, 'input'));
      inside(element, 'input').blur();
      expect(events.map((event) => `${event.type} ${event.detail}`)).to.eql(['focus ours', 'blur 0']);
    });

    it('may be answered, during mounting, by a call of a method', async () => {
      const tag = define({
        props: ['page'],
        template: '<p>{{ page }}</p>',
        methods: { check() {} },
        created() {
          this.$emit('update:page', 1);
        },
      });
      const element = attach(document.createElement(tag));
      element.addEventListener('update:page', () => element.check());
      await element.updateComplete;
      expect(textOf(element)).to.equal('1');
    });

    it('let through native events that the component does not emit, and those of slotted nodes', async () => {
      const element = await mount(
        { emits: ['click'], template: '<div><input><slot /></div>' },
        { children: '<b>Go</b>' },
      );
      const events = record(document, 'click', 'input');
      await click(element.firstChild);
      await click(inside(element, 'input'));
      await type('a');
      expect(events.map((event) => event.type)).to.eql(['click', 'input']);
    });
  });
}
