import { createApp, h, useId } from 'vue';
import bridge, { defineElement, wrap } from 'vue-element-bridge';
import {
  $$,
  afterTest,
  click,
  expect,
  freshTag,
  page,
  rendered,
  settle,
  takeWarnings,
  textOf,
} from '../support/index.js';

function show(component, options, attributes = '') {
  const tag = freshTag();
  defineElement(tag, component, options);
  return rendered(`<${tag} ${attributes}></${tag}>`);
}

describe('a prop', () => {
  it('that is named after a global attribute goes back to its default', async () => {
    const element = await show(
      { props: { lang: { default: 'en' } }, template: '{{ lang }}' },
      {},
      'lang="de"',
    );
    element.lang = undefined;
    await settle();
    expect([textOf(element), element.hasAttribute('lang')]).to.eql(['en', false]);
  });

  it("may be set and reflected by a subclass's constructor", async () => {
    const Base = wrap(
      { props: { open: Boolean }, template: '{{ open }}' },
      { props: { open: { reflect: true } } },
    );
    const tag = freshTag();
    customElements.define(
      tag,
      class extends Base {
        constructor() {
          super();
          this.open = true;
        }
      },
    );
    const element = page('<div></div>').appendChild(document.createElement(tag));
    await settle();
    expect([textOf(element), element.hasAttribute('open')]).to.eql(['true', true]);
  });

  it('is reflected to an ARIA attribute as a word', async () => {
    const element = await show(
      { props: { open: Boolean }, template: '<p></p>' },
      { props: { open: { attribute: 'aria-expanded', reflect: true } } },
    );
    const texts = [true, false].map((open) => Object.assign(element, { open }).getAttribute('aria-expanded'));
    expect(texts).to.eql(['true', 'false']);
  });

  it('that is exposed too warns', async () => {
    await show({ props: ['open'], setup: (_, { expose }) => (expose({ open() {} }), () => h('p')) });
    expect(takeWarnings().join()).to.include('"open" is both a prop and exposed');
  });
});

it('a Vapor component is refused, with the cause', () => {
  expect(() => wrap({ __vapor: true, setup() {} })).to.throw(TypeError, 'Vapor');
});

describe('a form control', () => {
  it('may be a focusable SVG', async () => {
    const element = await show(
      { props: ['modelValue'], template: '<svg tabindex="0"></svg>' },
      { form: true },
      'required',
    );
    expect(element.checkValidity()).to.be.false;
  });

  it('with a closed root can be checked', async () => {
    const template = `<input type="checkbox" :checked="modelValue" @change="$emit('update:modelValue', $event.target.checked)">`;
    const element = await show(
      { props: { modelValue: Boolean }, emits: ['update:modelValue'], template },
      { form: true, shadow: { mode: 'closed' } },
    );
    await click(element);
    expect(element.value).to.be.true;
  });

  it('does not look for its labels when another element gets an id', async () => {
    const element = await show({ props: ['modelValue'], template: '<input>' }, { form: true }, 'id="mine"');
    const other = await rendered('<p></p>');
    let searches = 0;
    const { querySelectorAll } = element.shadowRoot;
    element.shadowRoot.querySelectorAll = (selector) => (
      searches++,
      querySelectorAll.call(element.shadowRoot, selector)
    );
    other.id = 'other';
    await settle();
    expect(searches).to.equal(0);
  });
});

it('pageStyles mirrors a link with rel="preload stylesheet"', async () => {
  const link = page('<link rel="preload stylesheet" as="style" href="data:text/css,p{color:green}">');
  await new Promise((resolve) => (link.onload = resolve));
  const element = await show({ template: '<p></p>' }, { pageStyles: true });
  expect([...element.shadowRoot.querySelectorAll('link')].map(({ href }) => href)).to.include(link.href);
});

it('useId() differs between two components that createAPI made', () => {
  const app = createApp({ render: () => null }).use(bridge);
  app.createAPI({ name: 'note', setup: () => ({ id: useId() }), template: '<p class="note" :id="id"></p>' });
  const vm = app.mount(page('<div></div>'));
  afterTest(() => app.unmount());
  for (let count = 0; count < 2; count++) vm.$createNote({}, false);
  expect(new Set($$('.note').map(({ id }) => id)).size).to.equal(2);
});
