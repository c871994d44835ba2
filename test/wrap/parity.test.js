// What a component may rely on under Vue's own defineCustomElement.
import { createApp, defineAsyncComponent, h, Teleport, useId } from 'vue';
import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import Themed from '../fixtures/Themed.vue';
import { elementsOf } from '../support/elements.js';
import {
  $,
  expect,
  inside,
  page,
  part,
  rendered,
  settle,
  spy,
  styleOf,
  takeWarnings,
  textOf,
} from '../support/index.js';

const { define, mount } = elementsOf(library);

describe('a component', () => {
  it('has $host in hooks, methods and handlers', async () => {
    const seen = [];
    function look() {
      seen.push(this.$host);
    }
    const element = await mount({
      template: '<button @click="look"><slot>None</slot></button>',
      mounted: look,
      methods: { look },
    });
    element.look();
    inside(element, 'button').click();
    createApp({ mounted: () => element.look(), render: () => null }).mount(page('<div></div>'));
    expect(seen.map((host) => host === element)).to.eql([true, true, true, true]);
  });

  it("keeps our slots where another component's hook makes it render", async () => {
    const element = await mount(
      { props: ['n'], template: '{{ n }} <slot>None</slot>', methods: { touch() {} } },
      { children: ' ' },
    );
    createApp({ mounted: () => Object.assign(element, { n: 1 }).touch(), render: () => null }).mount(
      page('<div></div>'),
    );
    await settle();
    expect(textOf(element)).to.equal('1 None');
  });

  for (const shadow of [true, false]) {
    it(`has v-bind() in :host, and :slotted(), in ${shadow ? 'shadow' : 'light'} DOM`, async () => {
      const element = await mount(Themed, { shadow, children: '<b>One</b><b class="plain">Two</b>' });
      expect(styleOf(element).color).to.equal('rgb(0, 128, 0)');
      element.tone = 'red';
      await settle();
      expect([styleOf(element).color, element.getAttribute('tone')]).to.eql(['rgb(255, 0, 0)', 'red']);
      expect([...element.querySelectorAll('b')].map((each) => styleOf(each).fontSize)).to.eql([
        '33px',
        '16px',
      ]);
    });
  }

  it("keeps what is written on a <slot>, without a scoped slot's data", async () => {
    const onChange = spy();
    const element = await mount(
      {
        methods: { onChange },
        template: `<slot class="x" part="y" :item="{}" innerHTML="<b>" @slotchange="onChange" />`,
      },
      { children: 'One' },
    );
    const before = onChange.calls.length;
    element.append('Two');
    await settle();
    expect([inside(element, 'slot').outerHTML, onChange.calls.length]).to.eql([
      '<slot class="x" part="y"></slot>',
      before + 1,
    ]);
  });

  it('may be async, with props from attributes and properties in its first render', async () => {
    const gate = Promise.withResolvers();
    const Async = defineAsyncComponent({
      loader: () => gate.promise,
      loadingComponent: () => 'Wait',
      delay: 0,
    });
    const element = await rendered(`<${define(Async)} count="2">`);
    element.user = { name: 'Ann' };
    expect(textOf(element)).to.equal('Wait');
    gate.resolve({
      props: { count: Number, user: { type: Object, required: true } },
      template: '{{ count + 1 }} {{ user.name }}',
    });
    await element.updateComplete;
    element.setAttribute('count', 5);
    await element.updateComplete;
    expect(textOf(element)).to.equal('6 Ann');
  });

  it('has ids of its own in light DOM', async () => {
    const tag = define({ setup: () => ({ id: useId() }), template: '<p :id="id"></p>' }, { shadow: false });
    const [first, second] = (
      await rendered(`<div><${tag}></${tag}><${tag}></${tag}></div>`)
    ).querySelectorAll('p');
    expect(first.id).not.to.equal(second.id);
  });

  it('has what it teleports styled, with shareStyles', async () => {
    await mount(
      {
        styles: ['.popup { opacity: 0.5 }'],
        render: () => h(Teleport, { to: 'body' }, h('p', { class: 'popup' })),
      },
      { shareStyles: true },
    );
    expect(styleOf($('body > .popup')).opacity).to.equal('0.5');
  });
});

describe('injecting', () => {
  const Reader = { inject: { word: { default: 'default' } }, template: '{{ word }}' };
  const providing = (word, template = '<slot />') => ({ provide: { word }, template });

  it('waits for a lazy element around it', async () => {
    const gate = Promise.withResolvers();
    const [outer, inner] = [define(() => gate.promise), define(Reader)];
    const element = await rendered(`<${outer}><${inner}></${inner}></${outer}>`);
    const shown = element.firstChild.updateComplete.then(() => textOf(element));
    gate.resolve(providing('lazy'));
    expect(await shown).to.equal('lazy');
  });

  it('comes from the element that a slot hands it on to', async () => {
    const [middle, inner] = [define(async () => providing('middle')), define(Reader)];
    const outer = define({
      provide: { word: 'outer' },
      render() {
        return h(middle, this.$slots.default?.());
      },
    });
    const element = await rendered(`<${outer}><${inner}></${inner}></${outer}>`);
    element.append(document.createElement(inner));
    await settle();
    expect(textOf(element)).to.equal('middle middle');
  });
});

describe('options', () => {
  it('take an object for attachShadow', async () => {
    const Field = { template: '<input aria-label="Name">', styles: [':host { opacity: 0.5 }'] };
    expect((await mount(Field, { shadow: { delegatesFocus: true } })).shadowRoot.delegatesFocus).to.be.true;
    const closed = await mount(Field, { shadow: { mode: 'closed' } });
    expect([closed.shadowRoot, styleOf(closed).opacity]).to.eql([null, '0.5']);
  });

  it('warn of both app and configureApp, and of a lazy form option', async () => {
    define({ template: '<p></p>' }, { app: createApp({}), configureApp() {} });
    await mount(async () => ({ props: ['modelValue'], template: '<p></p>', element: { form: true } }));
    expect(takeWarnings()).to.match(/"app" is ignored.*"form" option comes too late/);
  });
});

describe("a built-in's attributes", () => {
  it('may be in any letter case, and warn outside their list or range', async () => {
    const toast = await rendered('<app-toast type="Error" message="Hi"></app-toast>');
    const loader = await rendered('<app-loader progress="40"></app-loader>');
    toast.setAttribute('type', 'danger');
    await settle();
    expect([toast.type, part(loader, 'indicator').ariaValueNow]).to.eql(['error', null]);
    expect(takeWarnings()).to.match(/progress: 40 is not a number from 0 to 1.*type: "danger" is not one of/);
  });
});
