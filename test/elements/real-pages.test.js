import { emulateMedia } from '@web/test-runner-commands';
import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import {
  $,
  $$,
  afterTest,
  boxOf,
  click,
  expect,
  fakeClock,
  focused,
  inside,
  isScrollLocked,
  itOnlyIn,
  mouse,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  rendered,
  settle,
  stateOf,
  stillness,
  styleOf,
  takeWarnings,
  textOf,
  unhover,
  until,
  visit,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { alert, confirm, html, loading, prompt, setHeader, toast } = library;
resetServices(library);
afterEach(() => scrollTo(0, 0));

const sides = (element) => ['top', 'left', 'width', 'height'].map((side) => Math.round(boxOf(element)[side]));

describe('sizes', () => {
  async function measure(css) {
    const style = page(`<style>${css}</style>`);
    const handles = [
      setHeader({ title: 'Order', subtitle: '#1', back: true }),
      toast.error('Failed', { title: 'Upload', action: { label: 'Retry' } }),
      loading({ text: 'Saving', progress: 0.5 }),
      prompt('Name?', { title: 'Rename' }),
    ];
    await stillness();
    const boxes = handles.flatMap(({ element }) =>
      [...element.shadowRoot.querySelectorAll('[part]')].map(sides),
    );
    const room = styleOf(document.documentElement).paddingTop;
    for (const { close } of handles.reverse()) close();
    style.remove();
    return { boxes, room };
  }

  for (const css of ['html { font-size: 37.5px }', 'html { font-size: 62.5% } body * { font: inherit }']) {
    it(`are the usual ones under ${css}`, async () => {
      expect(await measure(css)).to.eql(await measure(''));
    });
  }

  it('follow --bridge-font-size', async () => {
    expect((await measure(':root { --bridge-font-size: 20px }')).room).to.equal('70px');
    page('<style>:root { --bridge-font-size: 32px }</style>');
    const { element } = toast('Hi');
    await settle();
    expect(styleOf(part(element, 'message')).fontSize).to.equal('28px');
  });
});

describe('text', () => {
  const calls = {
    toast: [(text) => toast(text), 'message'],
    loader: [(text) => loading(text), 'text'],
    dialog: [(text) => alert(text), 'body'],
  };

  /** What Chrome's translation does to each text node. */
  function translate(element) {
    for (const root of [element, element.shadowRoot]) {
      const texts = [root, ...root.querySelectorAll('*')].flatMap((each) => [...each.childNodes]);
      for (const text of texts.filter((node) => node instanceof Text && node.data.trim()))
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Alt' }));
    }
  }

  for (const [kind, [show, name]] of Object.entries(calls)) {
    it(`has its line breaks in a ${kind}, where markup has none`, async () => {
      const heights = [];
      for (const content of ['a', 'a\nb', html`${'a\nb'}`]) {
        const handle = show(content);
        await stillness();
        heights.push(boxOf(part(handle.element, name)).height);
        handle.close();
      }
      expect(heights[1]).to.be.above(heights[0] * 1.5);
      expect(heights[2]).to.equal(heights[0]);
    });

    for (const content of [(text) => text, (text) => html`<b>Note: ${text}</b>`]) {
      it(`is updated in a ${kind} that the browser has translated: ${content}`, async () => {
        const handle = show(content('Old'));
        await settle();
        translate(handle.element);
        handle.update({ [kind === 'loader' ? 'text' : 'message']: content('New') });
        await settle();
        expect(textOf(part(handle.element, name))).to.match(/^(Note: )?New$/);
      });
    }
  }

  it('can be selected and copied in a toast, which then waits, and a plain click takes no focus', async () => {
    const clock = fakeClock();
    const input = page('<input aria-label="Name"><style>body { user-select: none }</style>');
    input.focus();
    const { element, closed } = toast.error('Error 4021: the upload was refused');
    await clock.advance(100);
    await stillness();
    const words = inside(element, '[part=message] span');
    await click(words);
    expect(focused()).to.equal(input);

    const { left, right, top } = boxOf(words);
    const at = (x) => [Math.round(x), Math.round(top + 8)];
    await mouse('move', at(left + 1));
    await mouse('down');
    for (const x of [left + 40, right - 1]) await mouse('move', at(x));
    await mouse('up');
    await unhover();
    await clock.advance(10_000);
    expect(await stateOf(closed)).to.equal(PENDING);
    await press('Control+c');
    input.focus();
    await press('Control+v');
    expect(input.value).to.equal('Error 4021: the upload was refused');
  });
});

describe('the header', () => {
  const offset = () => styleOf(document.documentElement).getPropertyValue('--bridge-header-offset');

  it('has an offset that a full-height layout can subtract, and that is 0 without it', async () => {
    page(
      `<main style="height: calc(100vh - var(--bridge-header-offset))"></main><style>body { margin: 0 }</style>`,
    );
    expect(offset()).to.equal('0px');
    const handle = setHeader('Home');
    await settle();
    expect([offset(), document.documentElement.scrollHeight]).to.eql(['56px', innerHeight]);
    page('<style>:root { --bridge-header-height: 80px }</style>');
    await until(() => offset() === '80px');
    handle.close();
    await settle();
    expect([offset(), boxOf($('main')).height]).to.eql(['0px', innerHeight]);
  });

  const LONG = '<div style="height: 2000px"></div><h2 id="part">Part</h2><div style="height: 2000px"></div>';
  const TALL = '<app-header title="Site"><div style="height: 90px"></div></app-header>';
  for (const [name, markup] of Object.entries({
    'the page': TALL + LONG,
    'a scroller': `<div style="height: 300px; overflow: auto">${TALL}${LONG}</div>`,
  })) {
    it(`lets an anchor land below it, written in ${name}`, async () => {
      await rendered(markup);
      afterTest(() => history.replaceState(null, '', location.pathname + location.search));
      location.hash = 'part';
      await until(() => boxOf($('#part')).top < 300);
      expect(boxOf($('#part')).top).to.be.closeTo(boxOf($('app-header')).bottom, 1);
    });
  }

  it('uncovers the anchor that the page was opened at', async () => {
    const { document: doc } = await visit('anchor.html#part');
    await until(() => doc.defaultView.scrollY);
    expect(boxOf(doc.querySelector('#part')).top).to.be.closeTo(56, 1);
  });

  it('warns once where it was self-closed', async () => {
    await visit('self-closed.html');
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/self-closing.*<app-header><\/app-header>/);
  });
});

describe('print', () => {
  itOnlyIn(['chromium'], 'only the driver of Chromium emulates media')(
    'has nothing over the text',
    async () => {
      const text = page('<p>Text</p>');
      const covers = [toast('Hi'), loading(), loading({ target: text })];
      setHeader('Home');
      await settle();
      await emulateMedia({ media: 'print' });
      afterTest(() => emulateMedia({ media: 'screen' }));
      const drawn = covers.map(({ element }) => inside(element, '[part]').checkVisibility());
      expect([...drawn, isScrollLocked()]).to.eql([false, false, false, false]);
      expect(styleOf($('app-header')).position).to.equal('static');
      expect(boxOf(text).top - boxOf($('app-header')).bottom).to.be.within(0, 20);
    },
  );
});

describe('a loader over a target', () => {
  it('keeps its spinner in view on a long list', async () => {
    const { element } = loading({ target: page('<ul style="height: 4000px"></ul>') });
    for (const y of [0, 3000]) {
      scrollTo(0, y);
      await stillness();
      expect(boxOf(part(element, 'panel')).top).to.be.closeTo(innerHeight / 2, 50);
    }
  });

  it('moves no column of a table, over cells and rows', async () => {
    const row = '<tr><td>One</td><td>Two</td><td>Three</td></tr>';
    page(`<table style="width: 400px; border-spacing: 8px">${row.repeat(3)}</table>`);
    const before = $$('td').map(sides);
    const targets = [$('td'), $$('tr')[1], $$('td').at(-1)];
    const overlays = targets.map((target) => loading({ target }).element);
    await nextFrame();
    expect($$('td').map(sides)).to.eql(before);
    expect(overlays.map(sides)).to.eql(targets.map(sides));
  });

  for (const css of ['rotate: 180deg', 'scale: -1 1', 'transition: all 1s']) {
    it(`holds still under ${css}`, async () => {
      page(`<style>section, app-loader { transition: inherit }</style>`);
      const target = page(
        `<section style="${css}"><p style="margin: 40px; height: 50px"></p></section>`,
      ).firstChild;
      const { element } = loading({ target });
      for (let frame = 0; frame < 5; frame++) await nextFrame();
      expect(sides(element)).to.eql(sides(target));
    });
  }
});

describe("a page whose names hide the DOM's members", () => {
  const membersOf = (...classes) => classes.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));

  it('has working loaders, toasts and dialogs around a form', async () => {
    const names = ['host', ...membersOf(EventTarget, Node, Element, HTMLElement)];
    const fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
    const holder = page(
      `<div role="dialog"><form>${fields}<button type="button">Go</button><p>A</p></form></div>`,
    );
    const [form, button] = [holder.firstChild, holder.querySelector('button')];
    const before = holder.innerHTML;
    button.focus();
    const asked = confirm('Sure?');
    toast('Hi');
    await settle();
    library.closeAll();
    for (const target of [form, holder.querySelector('p'), '[role=dialog] > form']) {
      const job = loading({ target });
      await nextFrame();
      expect(await shown('loader')).to.eql(['Loading']);
      job.close();
    }
    await settle();
    expect([await asked, focused() === button, holder.innerHTML === before]).to.eql([false, true, true]);
  });

  it("has them under the document's names too", async () => {
    const clock = fakeClock();
    const names =
      'body documentElement activeElement parentNode host hidden elementFromPoint fullscreenElement';
    const holder = page('<div></div>');
    holder.innerHTML = names.replace(/\w+/g, '<form name="$&"></form>');
    const [notice, asked, job] = [toast('Hi'), confirm('Sure?'), loading()];
    await settle();
    part(asked.element, 'ok').click();
    await clock.advance(4000);
    job.close();
    holder.remove();
    expect([await stateOf(asked), await stateOf(notice.closed), isScrollLocked()]).to.eql([
      true,
      'timeout',
      false,
    ]);
  });
});
