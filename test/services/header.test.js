import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import {
  $,
  $$,
  afterTest,
  boxOf,
  click,
  expect,
  page,
  part,
  PENDING,
  rendered,
  settle,
  spy,
  stateOf,
  styleOf,
  takeErrors,
  textOf,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { closeAll, setHeader } = library;
resetServices(library);

describe('setHeader', () => {
  it('prepends one header, and each call replaces the last', async () => {
    page('<p>Content</p>');
    const first = setHeader({ title: 'Order', subtitle: '#1042' });
    expect(first.element).to.equal(document.body.firstElementChild).and.include({ title: 'Order' });
    expect(await shown('header')).to.eql(['Order #1042']);
    const second = setHeader('<b>Home</b>');
    first.update({ title: 'Stale' });
    first.close();
    expect(await stateOf(first.closed)).to.be.undefined;
    expect(first.element).to.be.null;
    second.update({ subtitle: 2 });
    closeAll();
    expect(await shown('header')).to.eql(['<b>Home</b> 2']);
    expect(await stateOf(second.closed)).to.equal(PENDING);
  });

  it('removes ours on null, on close, and gives back its room', async () => {
    for (const remove of [
      () => setHeader(null),
      (handle) => handle.close(),
      (handle) => handle.element.remove(),
    ]) {
      const handle = setHeader('Home');
      remove(handle);
      expect(await shown('header')).to.eql([]);
      expect(await stateOf(handle.closed)).to.be.undefined;
      expect(styleOf(document.documentElement).paddingTop).to.equal('0px');
    }
  });

  it('runs actions, and onBack in place of the default', async () => {
    const [onBack, onClick] = [spy(), spy()];
    const { element } = setHeader({
      title: 'Order',
      backHref: '#elsewhere',
      onBack,
      actions: [{ label: 'Share', onClick }],
    });
    await settle();
    await click(part(element, 'back'));
    await click(part(element, 'action'));
    expect([onBack.calls, onClick.calls]).to.eql([[[]], [[]]]);
    expect(location.hash).to.equal('');
  });

  it('reports a callback that throws', async () => {
    const fail = () => JSON.parse('{');
    const { element } = setHeader({ onBack: fail, actions: [{ label: 'Share', onClick: fail }] });
    await settle();
    await click(part(element, 'back'));
    await click(part(element, 'action'));
    expect(takeErrors()).to.have.length(2);
  });

  it('sets the document title when asked, for as long as that call lasts', () => {
    const handle = setHeader({ title: 'Order', documentTitle: true });
    handle.update({ title: 'Order 2' });
    expect(document.title).to.equal('Order 2');
    setHeader('Home');
    expect(document.title).to.equal('Test');
  });

  describe("with the page's own header", () => {
    it('uses it, falls back to its markup, and restores it', async () => {
      const own = page(
        '<app-header title="Site" subtitle="Motto" back-href="/"><i slot="end">Me</i></app-header>',
      );
      expect(setHeader({ title: 'One', subtitle: 'Sub', back: false }).element).to.equal(own);
      expect(await shown('header')).to.eql(['One Sub Me']);
      expect(part(own, 'back')).to.be.null;
      const handle = setHeader('Two');
      expect(await shown('header')).to.eql(['Two Motto Me']);
      handle.close();
      expect(await shown('header')).to.eql(['Site Motto Me']);
      expect(part(own, 'back')).to.exist;
    });

    it('restores what the page wrote last', async () => {
      const own = page('<app-header title="Site"></app-header>');
      const handle = setHeader('Call');
      await settle();
      own.setAttribute('title', 'Renamed');
      handle.update({ title: 'Call 2' });
      handle.close();
      expect(await shown('header')).to.eql(['Renamed']);
    });

    it('hides it on null, until the next call', async () => {
      const own = await rendered('<app-header title="Site"></app-header>');
      setHeader(null);
      expect(boxOf(own).height).to.equal(0);
      setHeader('Back again');
      expect(boxOf(own).height).to.be.above(0);
    });

    it('gives way when it arrives, and steps in when it leaves', async () => {
      const handle = setHeader('Home');
      const own = await rendered('<app-header title="Site"></app-header>');
      expect($$('app-header')).to.eql([own]);
      expect(handle.element).to.equal(own);
      expect(textOf(own)).to.equal('Home');
      own.remove();
      expect(await shown('header')).to.eql(['Home']);
      expect(own.title).to.equal('Site');
    });
  });

  const layouts = {
    'a plain body': '',
    'a flex column': 'html, body { height: 100% } body { display: flex; flex-direction: column }',
    'a flex row': 'body { display: flex }',
    'html and body at 100%': 'html, body { height: 100%; margin: 0 }',
  };
  for (const [name, css] of Object.entries(layouts)) {
    it(`keeps its size, stays on top and covers nothing, in ${name}`, async () => {
      const content = page(`<main style="flex: none; height: 4000px">Content</main><style>${css}</style>`);
      setHeader('Home');
      await settle();
      expect(boxOf($('app-header'))).to.include({ height: 56, width: document.documentElement.clientWidth });
      expect(boxOf(content).top).to.be.at.least(56);
      afterTest(() => scrollTo(0, 0));
      scrollTo(0, 3000);
      expect([scrollY, boxOf($('app-header')).top]).to.eql([3000, 0]);
    });
  }
});
