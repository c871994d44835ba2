// Each test here fails if the one check that it names is removed.
import * as library from 'vue-element-bridge';
import {
  $,
  afterTest,
  boxOf,
  centreOf,
  expect,
  freshTag,
  mouse,
  page,
  part,
  PENDING,
  rendered,
  settle,
  stateOf,
  takeWarnings,
  textOf,
  unhover,
  visit,
} from '../support/index.js';
import { sendMouse } from '@web/test-runner-commands';
import { intercept } from '../support/resources.js';
import { resetServices, shown } from '../support/services.js';
import { kit as vue2 } from '../support/vue2.js';
import { kit as vue3 } from '../support/vue3.js';
import 'vue-element-bridge/define';

const { choose, create, createAPI, defineElement, loading, setHeader, toast } = library;
const { h } = vue3.vue;
resetServices(library);

const asData = (value) => JSON.parse(JSON.stringify(value));

describe('data is never drawn as markup', () => {
  const props = { innerHTML: '<img src="" onerror="window.hacked = true">' };
  const imitations = {
    'a vnode of Vue 3': { __v_isVNode: true, type: 'div', shapeFlag: 1, props },
    'a vnode of Vue 2': { componentOptions: null, tag: 'div', isComment: false, data: { domProps: props } },
    'a Lit template': { _$litType$: 1, strings: [props.innerHTML], values: [] },
  };
  for (const [what, data] of Object.entries(imitations)) {
    for (const { version, library: entry } of [vue2, vue3]) {
      it(`where it imitates ${what}, on Vue ${version}`, async () => {
        for (const call of [entry.toast, entry.alert])
          expect(() => call(data)).to.throw(TypeError, 'the message must be');
        entry.toast.error({ ...data, message: 'Denied' });
        expect(await shown('toast')).to.eql(['Denied']);
      });
    }
  }

  it('where toast.error gets a complete copy of a vnode that could run script', () => {
    for (const vnode of [
      h('div', props),
      h('p', [h('a', { href: 'javascript:1' })]),
      h('script', '1'),
      h('img', { onerror: '1' }),
    ])
      expect(() => toast.error(asData(vnode))).to.throw(TypeError, 'could be data from a server');
  });

  it('where it is the reason of a rejection', async () => {
    await toast.promise(Promise.reject(asData(h('b', 'Bold'))), { loading: 'Saving' }).catch(() => {});
    expect(await shown('toast')).to.eql([]);
  });

  it('but a real vnode is, and a function may give raw HTML', async () => {
    toast.error(h('b', 'Bold'));
    toast.error(() => h('i', { innerHTML: '<u>Raw</u>' }));
    expect(await shown('toast')).to.eql(['Bold', 'Raw']);
  });
});

describe('a component call leaves out', () => {
  const UNSAFE = {
    srcdoc: '<b>Frame</b>',
    outerHTML: '<b>Outer</b>',
    innerHTML: '<b>Inner</b>',
    '^title': 'Forced',
    Onclick: 'hack()',
    ONCLICK: ['hack()'],
    onclick: 'hack()',
    src: 'javascript:hack()',
  };
  const BARE = '<iframe></iframe>';

  for (const [name, value] of Object.entries(UNSAFE)) {
    for (const [how, entry, config] of [
      ['as a prop', library, { [name]: value }],
      ['as render data', library, { [`$${name}`]: value }],
      ['as an attribute, on Vue 2', vue2.library, { $attrs: { [name]: value } }],
    ]) {
      it(`${name}, ${how}`, () => {
        afterTest(takeWarnings);
        entry.createAPI({ template: BARE }).create(config);
        expect($('bridge-host').innerHTML).to.equal(BARE);
        // Each copy warns once for a name.
        if (how !== 'as render data') expect(takeWarnings().join()).to.include(`"${name}" is no prop`);
      });
    }
  }

  it('no prop that the component declares', () => {
    expect(createAPI({ props: ['srcdoc'], template: '<p></p>' }).create({ srcdoc: '<b>' }).srcdoc).to.equal(
      '<b>',
    );
  });
});

describe('a URL that carries content is refused', () => {
  for (const href of [
    'javascript:1',
    ' java\tscript:1',
    'vbscript:1',
    'data:text/html,Hi',
    'blob:https://localhost/1',
    'https://[',
  ]) {
    it(JSON.stringify(href), () => {
      for (const options of [
        { backHref: href },
        { backFallback: href },
        { actions: [{ label: 'Go', href }] },
      ])
        expect(() => setHeader(options)).to.throw(TypeError, 'a URL that runs no script');
    });
  }

  it("also where it reaches the header's element directly", async () => {
    const header = Object.assign(page('<app-header></app-header>'), {
      actions: [{ label: 'Go', href: 'javascript:1' }],
    });
    await settle();
    expect(part(header, 'action').hasAttribute('href')).to.be.false;
  });
});

describe('create refuses the prop', () => {
  for (const name of ['innerHTML', 'outerHTML', '__proto__']) {
    it(name, () => {
      expect(() => create('my-card', { props: JSON.parse(`{ "${name}": "<b>" }`) })).to.throw(
        TypeError,
        '"props" must be',
      );
    });
  }
});

describe('form restore', () => {
  for (const [type, saved] of [
    ['password', null],
    ['text', 'secret'],
  ]) {
    it(`gets ${saved} for a ${type} field`, async () => {
      const states = [];
      intercept(ElementInternals.prototype, 'setFormValue', (_, [, state]) => states.push(state));
      const tag = freshTag();
      defineElement(
        tag,
        { props: ['modelValue'], template: `<input type="${type}" :value="modelValue">` },
        { form: true },
      );
      (await rendered(`<${tag} name="code"></${tag}>`)).value = 'secret';
      await settle();
      expect(states.at(-1)).to.equal(saved);
    });
  }
});

describe("a loader's target", () => {
  it('keeps the inert that it had before', () => {
    const target = page('<p inert>Text</p>');
    loading({ target }).close();
    expect(target.inert).to.be.true;
  });
});

describe('a drag that selects text, and ends on the backdrop,', () => {
  it('does not dismiss a dialog', async () => {
    afterTest(unhover);
    const asked = choose('A question that is long enough to select', ['One']);
    await settle();
    const text = part(asked.element, 'body').querySelector('.plain');
    await mouse('move', await centreOf(text));
    await sendMouse({ type: 'down' });
    for (const x of [boxOf(text).left + 9, 3])
      await mouse('move', [Math.round(x), Math.round(boxOf(text).top + 9)]);
    await sendMouse({ type: 'up' });
    expect([await stateOf(asked), textOf(text)]).to.eql([
      PENDING,
      'A question that is long enough to select',
    ]);
  });
});

describe('a step forward in history', () => {
  // No driver can press the browser's own Forward button for a frame, so the frame gets the events of that press.
  for (const [userInitiated, result] of [
    [true, false],
    [false, PENDING],
  ]) {
    it(`${userInitiated ? 'by the user cancels' : 'by a script leaves'} a dialog`, async () => {
      const frame = await visit('plain.html');
      const navigation = Object.assign(new EventTarget(), { currentEntry: { index: 0 } });
      Object.defineProperty(frame, 'navigation', { value: navigation });
      const asked = frame.createApi.confirm('Sure?');
      navigation.dispatchEvent(
        Object.assign(new Event('navigate'), {
          navigationType: 'traverse',
          userInitiated,
          destination: { index: 1 },
        }),
      );
      frame.dispatchEvent(new Event('popstate'));
      expect(await stateOf(asked)).to.equal(result);
    });
  }
});
