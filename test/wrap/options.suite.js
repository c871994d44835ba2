import { elementsOf, propsOf, showing } from '../support/elements.js';
import {
  afterTest,
  expect,
  freshTag,
  inside,
  page,
  record,
  settle,
  spy,
  takeWarnings,
  textOf,
} from '../support/index.js';

export function optionsSuite({ version, library }) {
  const { define, attach, mount } = elementsOf(library);

  describe('options on the component', () => {
    const Panel = {
      ...showing({ open: Boolean, label: String }),
      mixins: [{ element: { detail: 'array' } }],
      element: { keepAlive: true, props: { open: { reflect: true }, label: { reflect: true } } },
    };

    it('apply, beneath those of the call, key by key', async () => {
      const element = await mount(Panel, { keepAlive: false, props: { label: { reflect: false } } });
      const events = record(element, 'pick');
      Object.assign(element, { open: true, label: 'Hi' }).vueComponent.$emit('pick', 1);
      element.remove();
      await settle();
      expect([element.getAttributeNames(), events[0].detail, element.vueComponent]).to.eql([
        ['open'],
        [1],
        null,
      ]);
    });

    it('apply once a loader has delivered them, with props that the call did not list', async () => {
      const element = await mount(async () => Panel, { attributes: 'label="Early"' });
      expect(await propsOf(element)).to.eql({ open: false, label: 'Early' });
      element.setAttribute('open', '');
      expect(await propsOf(element)).to.eql({ open: true, label: 'Early' });
      element.remove();
      await settle();
      expect(element.vueComponent).not.to.equal(null);
    });

    it('are checked as those of the call are', () => {
      expect(() => define({ ...Panel, element: { keepalive: true } })).to.throw(TypeError, /"keepalive"/);
    });
  });

  describe('attrs', () => {
    const Field = { props: ['label'], inheritAttrs: false, template: '<input v-bind="$attrs">' };
    const attributes =
      'placeholder="Name" data-x="1" label="L" class="a" style="top: 0" id="b" slot="c" part="d" hidden onclick="1"';
    const passed = (element) =>
      element.updateComplete.then(() => inside(element, 'input').getAttributeNames());

    it('passes on those that it lists, live', async () => {
      const element = await mount(Field, { attrs: ['placeholder', 'maxLength'], attributes });
      expect(await passed(element)).to.eql(['placeholder']);
      element.removeAttribute('placeholder');
      element.setAttribute('maxlength', 3);
      expect(await passed(element)).to.eql(['maxlength']);
    });

    it("passes on all but props and the host's own, live", async () => {
      const element = await mount(Field, { attrs: true, attributes });
      expect(await passed(element)).to.eql(['placeholder', 'data-x']);
      element.setAttribute('aria-label', 'Name');
      element.removeAttribute('data-x');
      expect(await passed(element)).to.eql(['placeholder', 'aria-label']);
    });

    it('is refused if it is neither', () => {
      expect(() => define(Field, { attrs: 'placeholder' })).to.throw(TypeError, /"attrs".*list/);
      takeWarnings();
    });
  });

  describe('a mistake that does not stop the element', () => {
    const cases = [
      [{ pageStyles: '[data-kit]]' }, /"pageStyles".*selector/],
      [{ detail: 'list' }, /"detail".*array.*"list"/],
      [{ keepAlive: 'yes' }, /"keepAlive".*true or false/],
    ];
    for (const [options, message] of cases) {
      it(`warns of ${JSON.stringify(options)}`, async () => {
        expect(textOf(await mount({ template: '<p>Shown</p>' }, options))).to.equal('Shown');
        expect(takeWarnings()).to.have.length(1).and.match(message);
      });
    }

    it('warns of a write to a member while there is no component', () => {
      document.createElement(define({ template: '<p></p>', methods: { save() {} } })).save = () => {};
      expect(takeWarnings()).to.match(/"save" was not set/);
    });

    for (const name of version === 2
      ? ['constructor', '__proto__', '$stable']
      : ['_', '__proto__', '$stable']) {
      it(`warns of a child with slot="${name}", and shows the others`, async () => {
        const element = await mount(
          { template: '<p><slot /></p>' },
          { children: `Text<b slot="${name}">B</b>` },
        );
        expect([textOf(element), takeWarnings().join().includes(`"${name}"`)]).to.eql(['Text', true]);
      });
    }
  });

  it('names the cause where the registry refuses a valid tag', () => {
    afterTest(() => delete customElements.define);
    customElements.define = () => {
      throw new Error('The registry is sealed');
    };
    expect(() => library.defineElement(freshTag(), showing([]))).to.throw(TypeError, /sealed/);
  });

  it('does not render again for a change deep inside a child', async () => {
    const updated = spy();
    const tag = define({ template: '<p><slot /></p>', updated });
    const element = attach(page(`<${tag}><b><i>Old</i></b></${tag}>`));
    await element.updateComplete;
    element.querySelector('i').firstChild.data = 'New';
    element.querySelector('i').append('!');
    await settle();
    expect([textOf(element), updated.calls]).to.eql(['New !', []]);
  });
}
