import { createApp, h, ref } from 'vue';
import * as library from 'vue-element-bridge';
import { elementsOf } from '../support/elements.js';
import { click, expect, page, record, settle, styleOf, textOf } from '../support/index.js';

const { define, attach, mount } = elementsOf(library);

const Card = {
  props: { closed: Boolean },
  template: '<header><slot name="header">No header</slot></header><main v-if="!closed"><slot /></main>',
};
const light = (children, component = Card) => mount(component, { shadow: false, children });
const regions = (element) =>
  settle().then(() => ['header', 'main'].map((name) => element.querySelector(name)?.textContent));

describe('light DOM', () => {
  it("has no shadow root, and takes the page's CSS and its own, in any tree", async () => {
    page('<style>header { font-weight: 900 }</style>');
    const element = await light('', {
      ...Card,
      styles: [':host { display: block } :host([wide]) header { color: green }'],
    });
    element.toggleAttribute('wide');
    expect([element.shadowRoot, styleOf(element).display]).to.eql([null, 'block']);
    expect(styleOf(element.querySelector('header'))).to.include({
      fontWeight: '900',
      color: 'rgb(0, 128, 0)',
    });
    page('<div></div>').attachShadow({ mode: 'open' }).append(element);
    expect(styleOf(element.querySelector('header')).color).to.equal('rgb(0, 128, 0)');
  });

  it("adds its sheets to the tree's own, once for all elements", async () => {
    const tree = page('<div></div>').attachShadow({ mode: 'open' });
    const theirs = new CSSStyleSheet();
    tree.adoptedStyleSheets = [theirs];
    const tag = define({ ...Card, styles: ['header { color: green }'] }, { shadow: false });
    tree.append(document.createElement(tag), document.createElement(tag));
    await settle();
    expect(tree.adoptedStyleSheets).to.have.length(2);
    expect(tree.adoptedStyleSheets[0]).to.equal(theirs);
  });

  it('brings children to their outlets, as they come, change slot and go', async () => {
    const element = await light('Body<b slot="header">Head</b>');
    const [head, late] = [element.querySelector('b'), document.createElement('i')];
    expect(await regions(element)).to.eql(['Head', 'Body']);
    element.append(late);
    late.append('Late');
    expect(await regions(element)).to.eql(['Head', 'BodyLate']);
    late.slot = 'header';
    head.remove();
    expect(await regions(element)).to.eql(['Late', 'Body']);
    element.textContent = 'Replaced';
    expect(await regions(element)).to.eql(['No header', 'Replaced']);
  });

  it('keeps the same nodes while an outlet is away, and over a removal', async () => {
    const element = await light('<b>Body</b>');
    const body = element.querySelector('b');
    element.closed = true;
    await settle();
    expect(body.isConnected).to.be.false;
    element.remove();
    await settle();
    await Object.assign(attach(element), { closed: false }).updateComplete;
    expect(element.querySelector('main b')).to.equal(body);
  });

  it('renders once in a clone', async () => {
    const clone = attach((await light('Body<b slot="header">Head</b>')).cloneNode(true));
    await settle();
    expect(textOf(clone)).to.equal('Head Body');
  });

  it('lets a framework go on reordering and removing its children', async () => {
    const tag = define(Card, { shadow: false });
    const items = ref(['a', 'b', 'c']);
    const app = createApp(() =>
      h(
        tag,
        items.value.map((item) => h('i', { key: item }, item)),
      ),
    );
    const element = app.mount(page('<div></div>'))?.$el ?? document.querySelector(tag);
    await settle();
    items.value = ['c', 'x', 'a'];
    expect((await regions(element))[1]).to.equal('cxa');
    element.removeChild(element.querySelector('i'));
    expect((await regions(element))[1]).to.equal('xa');
  });

  it('doubles no event either', async () => {
    const element = await light('<b>Slotted</b>', {
      emits: ['click'],
      template: `<button @click="$emit('click', 'ours')">Go</button><slot />`,
    });
    const events = record(element, 'click');
    await click(element.querySelector('button'));
    element.querySelector('b').click();
    expect(events.map(({ detail }) => detail)).to.eql(['ours', 0]);
  });
});
