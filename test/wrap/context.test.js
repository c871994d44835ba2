import { defineAsyncComponent, h, inject, provide, ref, createApp, useHost, useShadowRoot } from 'vue';
import * as library from 'vue-element-bridge';
import { elementsOf } from '../support/elements.js';
import {
  expect,
  freshTag,
  inside,
  page,
  PENDING,
  record,
  settle,
  spy,
  stateOf,
  takeErrors,
  takeWarnings,
  textOf,
  type,
} from '../support/index.js';

const { defineElement, html, useElement } = library;
const { define, attach, mount } = elementsOf(library);

describe('apps', () => {
  const Field = {
    setup: () => ({ text: inject('text') }),
    template: '<input v-model="text"><p>{{ text }}</p>',
  };

  async function typeInFirstOfTwo(options) {
    const first = await mount(Field, options);
    const second = attach(first.cloneNode());
    inside(first, 'input').focus();
    await type('a');
    return [first, second].map(textOf);
  }

  it('shares the plugins and provides of one app', async () => {
    expect(await typeInFirstOfTwo({ app: createApp({}).provide('text', ref('')) })).to.eql(['a', 'a']);
  });

  it('gives each element its own with configureApp', async () => {
    expect(await typeInFirstOfTwo({ configureApp: (app) => app.provide('text', ref('')) })).to.eql(['a', '']);
  });

  it("unmounts an element's own app with it", async () => {
    const onUnmount = spy();
    const configureApp = spy((app) => app.component('Global', () => 'Global').onUnmount(onUnmount));
    const element = await mount({ template: '<Global />' }, { configureApp });
    expect([textOf(element), configureApp.calls[0][1]]).to.eql(['Global', element]);
    element.remove();
    await settle();
    expect(onUnmount.calls).to.have.length(1);
  });

  it('leaves mounted an app whose context configureApp has borrowed', async () => {
    const container = page('<div></div>');
    const main = createApp(() => 'Main');
    main.mount(container);
    const configureApp = (app) => Object.assign(app._context, main._context);
    (await mount({ template: '<p></p>' }, { configureApp })).remove();
    await settle();
    expect(container.textContent).to.equal('Main');
  });

  it('reports a configureApp that throws', async () => {
    const element = await mount({ template: '<p></p>' }, { configureApp: () => JSON.parse('{') });
    expect(takeErrors()).to.match(new RegExp(`<${element.localName}>`));
  });
});

describe('nested elements', () => {
  const providing = (values, template = '<slot />') => ({ provide: values, template });
  const Reader = { inject: ['a', 'b'], template: '{{ a }} {{ b }}' };

  it('inject from every element around them, nearest first, even when defined before those', async () => {
    const [outer, middle, inner] = [freshTag(), freshTag(), freshTag()];
    const element = page(`<${outer}><div><${middle}><${inner}></${inner}></${middle}></div></${outer}>`);
    defineElement(inner, Reader);
    defineElement(middle, providing({ b: 'middle' }));
    defineElement(outer, providing({ a: 'outer', b: 'outer' }));
    await settle();
    expect(textOf(element)).to.equal('outer middle');
  });

  it('are looked for only as far as the document, even if that has a member named host', async () => {
    page('<form name="host"></form>');
    expect(textOf(await mount({ template: 'Shown' }))).to.equal('Shown');
  });

  it('inject across a shadow root, where their own app is nearer', async () => {
    const inner = define(Reader, { configureApp: (app) => app.provide('b', 'own') });
    const element = await mount({
      setup: () => (provide('a', 'outer'), provide('b', 'outer'), () => h(inner)),
    });
    expect(textOf(element)).to.equal('outer own');
  });
});

describe('setup', () => {
  it('has useHost and useShadowRoot, and useElement in any descendant', async () => {
    const seen = [];
    const Child = { setup: () => (seen.push(useElement()), () => null) };
    const element = await mount({
      setup: () => (seen.push(useHost(), useShadowRoot(), useElement()), () => h(Child)),
    });
    expect(seen).to.eql([element, element.shadowRoot, element, element]);
    createApp(Child).mount(page('<div></div>'));
    expect(seen.at(-1)).to.be.null;
  });

  it('has useElement under a functional root that was kept alive', async () => {
    const seen = [];
    const Child = { setup: () => (seen.push(useElement()), () => null) };
    const element = await mount(
      Object.assign(() => h(Child), { props: [] }),
      { keepAlive: true },
    );
    element.remove();
    await settle();
    await attach(element).updateComplete;
    expect(seen).to.eql([element, element]);
  });

  const asyncSetups = {
    async:
      (gate) =>
      async (props, { expose }) => {
        expose({ answer: 42 });
        await gate;
        return () => h('p', props.label);
      },
    'a function that returns a promise':
      (gate) =>
      (props, { expose }) => (expose({ answer: 42 }), gate.then(() => () => h('p', props.label))),
  };
  for (const [name, setupAfter] of Object.entries(asyncSetups)) {
    it(`may be ${name}`, async () => {
      const gate = Promise.withResolvers();
      const element = attach(
        document.createElement(define({ props: ['label'], setup: setupAfter(gate.promise) })),
      );
      expect(await stateOf(element.updateComplete)).to.equal(PENDING);
      element.label = 'Meanwhile';
      await settle();
      gate.resolve();
      await element.updateComplete;
      expect([textOf(element), element.answer]).to.eql(['Meanwhile', 42]);
      element.label = 'Later';
      await element.updateComplete;
      expect(textOf(element)).to.equal('Later');
      expect(takeWarnings()).to.have.length(name === 'async' ? 0 : 1);
    });
  }

  it('may be left unfinished by a removal', async () => {
    const element = attach(
      document.createElement(define({ setup: async () => await new Promise(() => {}) })),
    );
    await settle();
    element.remove();
    expect(await stateOf(element.updateComplete)).to.be.true;
  });

  it('is not needed: functional and async components work too', async () => {
    const Functional = Object.assign(({ label }) => h('p', label), { props: ['label'] });
    expect(textOf(await mount(Functional, { attributes: 'label="Hi"' }))).to.equal('Hi');
    expect(textOf(await mount(defineAsyncComponent(async () => ({ template: 'Loaded' }))))).to.equal(
      'Loaded',
    );
  });

  it('of an async component has its host, slots and events, even after a write while it loads', async () => {
    const gate = Promise.withResolvers();
    const element = attach(
      document.createElement(
        define(
          defineAsyncComponent(() => gate.promise),
          { props: ['label'] },
        ),
      ),
    );
    element.renderers = { default: () => 'Drawn' };
    await settle();
    element.label = 'Meanwhile';
    await settle();
    const heard = record(element, 'ready');
    gate.resolve({
      props: ['label'],
      emits: ['ready'],
      setup: (_, { emit }) => void emit('ready', useHost()),
      template: '{{ label }} <slot />',
    });
    await settle();
    expect([textOf(element), heard.map(({ detail }) => detail)]).to.eql(['Meanwhile Drawn', [element]]);
  });
});

describe('renderers', () => {
  const List = {
    props: ['items'],
    template: '<p v-for="item in items" :key="item"><slot name="row" :item="item">none</slot></p>',
  };

  it('fill scoped slots with any content, and follow changes', async () => {
    const tag = freshTag();
    const element = attach(
      Object.assign(document.createElement(tag), {
        items: ['<a>', 'b'],
        renderers: { row: ({ item }) => html`<b>${item}</b>` },
      }),
    );
    defineElement(tag, List);
    const steps = [
      [{}, '<a> b'],
      [{ items: ['c'] }, 'c'],
      [{ renderers: { row: ({ item }) => `<${item}>` } }, '<c>'],
      [{ renderers: { row: () => new Text('node') } }, 'node'],
      [{ renderers: undefined }, 'none'],
    ];
    for (const [change, text] of steps) {
      await Object.assign(element, change).updateComplete;
      expect(textOf(element)).to.equal(text);
    }
  });
});
