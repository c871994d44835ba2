// Where two features meet.
import * as library from 'vue-element-bridge';
import { elementsOf, propsOf, showing } from '../support/elements.js';
import { expect, inside, rendered, settle, styleOf, takeErrors, textOf } from '../support/index.js';

const { define, attach, mount } = elementsOf(library);

describe('a lazy element', () => {
  it('keeps the newer of an attribute and a property, before and after it has loaded', async () => {
    const tag = define(async () => showing({ count: Number, user: Object }));
    const [early, detached] = [attach(document.createElement(tag)), document.createElement(tag)];
    const write = (element) => {
      element.setAttribute('count', '1');
      element.count = 2;
      element.setAttribute('user', '{}');
      element.setAttribute('user', { id: 1 });
      return propsOf(attach(element));
    };
    const expected = { count: 2, user: { id: 1 } };
    for (const element of [early, early, detached]) expect(await write(element)).to.eql(expected);
    expect(await write(document.createElement(tag))).to.eql(expected);
  });

  it('forgets an object that was unbound while it loaded', async () => {
    const element = attach(document.createElement(define(async () => showing({ userInfo: Object }))));
    element.setAttribute('user-info', {});
    element.removeAttribute('user-info');
    expect(await propsOf(element)).to.eql({});
  });

  it('does not hold up for ever one that is inside another which fails', async () => {
    const Slot = { template: '<slot />' };
    const [outer, middle, inner] = [
      define(async () => Slot),
      define(Slot, { configureApp: () => JSON.parse('{') }),
      define({ template: 'Shown' }),
    ];
    const element = await rendered(`<${outer}><${middle}><${inner}></${inner}></${middle}></${outer}>`);
    expect([textOf(element.querySelector(inner)), takeErrors().length]).to.eql(['Shown', 1]);
  });
});

describe('a prop', () => {
  it('that takes text or an object is given the object', async () => {
    const element = await mount(showing({ linkTo: [String, Object] }));
    element.setAttribute('link-to', { name: 'home' });
    expect(await propsOf(element)).to.eql({ linkTo: { name: 'home' } });
  });

  it('that is reflected goes back to its default without its attribute', async () => {
    const element = await mount(showing({ open: { type: Boolean, default: true } }), {
      attributes: 'open="false"',
      props: { open: { reflect: true } },
    });
    element.removeAttribute('open');
    expect(await propsOf(element)).to.eql({ open: true });
  });
});

describe('a form control', () => {
  const inForm = (tag, attributes) =>
    attach(
      Object.assign(document.createElement('form'), {
        innerHTML: `<${tag} name="it" ${attributes}></${tag}>`,
      }),
    );

  const resets = [
    ['a bare boolean attribute', { modelValue: Boolean }, {}, 'value', false, true],
    [
      'the start of a reflected value',
      { value: String },
      { value: { reflect: true } },
      'value="one"',
      'two',
      'one',
    ],
  ];
  for (const [name, declared, props, attributes, changed, initial] of resets) {
    it(`resets to ${name}`, async () => {
      const form = inForm(define(showing(declared), { form: true, props }), attributes);
      await settle();
      form.firstChild.value = changed;
      form.reset();
      expect(form.firstChild.value).to.equal(initial);
    });
  }

  it('has its value before it has rendered, or loaded', () => {
    const Field = showing(['modelValue']);
    const [plain, lazy] = [
      inForm(define(Field, { form: true }), 'model-value="one"'),
      inForm(
        define(async () => Field, { form: true }),
        'value="one"',
      ),
    ];
    plain.reset();
    expect([plain, lazy].map((form) => new FormData(form).get('it'))).to.eql(['one', 'one']);
  });

  it("leaves the component's own inert alone", async () => {
    expect(
      inside(await mount({ props: ['modelValue'], template: '<p inert></p>' }, { form: true }), 'p').inert,
    ).to.be.true;
  });
});

describe('a copied sheet', () => {
  it('keeps a url() that is inside a data URL', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:root p { background: url("data:image/svg+xml,%3Csvg fill='url(%23g)'/%3E") }`);
    const element = await mount({ template: '<p></p>' }, { styles: sheet });
    expect(styleOf(inside(element, 'p')).backgroundImage).to.include("fill='url(%23g)'");
  });
});
