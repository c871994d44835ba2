import 'vue-element-bridge/define';
import * as library from 'vue-element-bridge';
import {
  $,
  $$,
  click,
  expect,
  isScrollLocked,
  page,
  part,
  PENDING,
  settle,
  stateOf,
  visit,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

resetServices(library);

const leave = {
  'is removed': (frame) => frame.frameElement.remove(),
  navigates: (frame) =>
    new Promise((resolve) => {
      frame.frameElement.addEventListener('load', resolve);
      frame.location.replace('/test/fixtures/pages/plain.html');
    }),
};

describe('a frame with a `page`', () => {
  it('shows its header, toast and loader in that page', async () => {
    const frame = await visit('framed.html');
    frame.createApi.setHeader('Frame');
    frame.createApi.toast('Hi');
    frame.createApi.loading('Wait');
    expect([await shown('header'), await shown('toast'), await shown('loader')]).to.eql([
      ['Frame'],
      ['Hi'],
      ['Wait'],
    ]);
    expect(frame.document.querySelector('[data-bridge]')).to.be.null;
  });

  it('gets the answer to a dialog in that page', async () => {
    const answer = (await visit('framed.html')).createApi.confirm('Sure?');
    await settle();
    await click(part($('app-dialog'), 'ok'));
    expect(await answer).to.be.true;
  });

  it('keeps a loader with a target', async () => {
    const frame = await visit('framed.html');
    page('<p id="app">The same id</p>');
    const { element } = frame.createApi.loading({ target: '#app' });
    expect(element.ownerDocument).to.equal(frame.document);
  });

  it('applies its own toast defaults', async () => {
    const { createApi } = await visit('framed.html');
    createApi.configure({ toast: { position: 'top-end' } });
    expect([createApi.toast('Frame').element.slot, library.toast('Shell').element.slot]).to.eql([
      'top-end',
      'bottom-center',
    ]);
  });

  it("hides a component's own loader, and leaves the shell's", async () => {
    const frame = await visit('framed.html');
    const vm = frame.Vue.createApp({ render: () => 'App' })
      .use(frame.createApi)
      .mount('#app');
    const [ours, theirs] = [vm.$loading({ target: '#app' }), library.loading()];
    vm.$loading.hide();
    expect([await stateOf(ours.closed), await stateOf(theirs.closed)]).to.eql([undefined, PENDING]);
  });

  it('closes what it shows with closeAll', async () => {
    const { createApi } = await visit('framed.html');
    createApi.toast('Hi');
    createApi.closeAll();
    expect(await shown('toast')).to.eql([]);
  });

  for (const [how, end] of Object.entries(leave)) {
    it(`frees the page when it ${how}`, async () => {
      const frame = await visit('framed.html');
      const vm = frame.Vue.createApp({ render: () => 'App' })
        .use(frame.createApi)
        .mount('#app');
      vm.$loading();
      frame.createApi.loading({ bar: true });
      frame.createApi.prompt('Name?');
      frame.createApi.setHeader({ title: 'Frame', actions: [{ label: 'Share' }] });
      frame.createApi.toast('Done', { action: { label: 'Undo' } });
      frame.createApi.toast.promise(new frame.Promise(() => {}), { loading: 'Saving' });
      await settle();
      await end(frame);
      expect([await shown('header'), await shown('toast')]).to.eql([['Frame'], ['Done']]);
      expect([$$('app-loader, app-dialog').length, isScrollLocked()]).to.eql([0, false]);
    });
  }

  it('shows its own again after `page: null`', async () => {
    const frame = await visit('framed.html');
    frame.createApi.configure({ page: null });
    expect(frame.createApi.toast('Hi').element.ownerDocument).to.equal(frame.document);
  });

  it('passes on the calls of a frame inside it', async () => {
    const outer = await visit('framed.html');
    const inner = Object.assign(outer.document.createElement('iframe'), { src: 'framed.html' });
    await new Promise((resolve) => outer.document.body.appendChild(inner).addEventListener('load', resolve));
    inner.contentWindow.createApi.toast('Deep');
    expect(await shown('toast')).to.eql(['Deep']);
  });

  for (const [kind, markup, cause] of [
    ['has another origin', '<iframe title="Other" sandbox srcdoc="Other"></iframe>', 'another origin'],
    ['has no copy', '<iframe title="Other" srcdoc="Other"></iframe>', 'no copy'],
  ]) {
    it(`warns once and shows its own, where that page ${kind}`, async () => {
      const other = page(markup);
      await new Promise((resolve) => other.addEventListener('load', resolve));
      const frame = await visit('framed.html');
      const warnings = [];
      frame.console.warn = (text) => warnings.push(text);
      frame.createApi.configure({ page: other.contentWindow });
      for (const text of ['One', 'Two'])
        expect(frame.createApi.toast(text).element.ownerDocument).to.equal(frame.document);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
    });
  }

  it('refuses what is no window', () => {
    expect(() => library.configure({ page: 'parent' })).to.throw(TypeError, '"page" must be a window');
  });
});

describe('a page whose apps choose different prefixes', () => {
  it('has one header', async () => {
    const header = page('<app-header title="Shell"></app-header>');
    library.configure({ prefix: 'ui' });
    expect(library.setHeader('App').element).to.equal(header);
  });
});

describe('a window with no customElements', () => {
  it('gets an error that names the polyfill', async () => {
    const frame = await visit('plain.html');
    Object.defineProperty(frame, 'customElements', { value: null });
    expect(() => frame.createApi.toast('Hi')).to.throw('@webcomponents/custom-elements');
  });
});
