import { morph } from '@alpinejs/morph';
import * as library from 'vue-element-bridge';
import {
  $,
  boxOf,
  expect,
  focused,
  nextFrame,
  page,
  part,
  PENDING,
  settle,
  stateOf,
  type,
  until,
  visit,
} from '../support/index.js';
import { resetServices } from '../support/services.js';

const { loading } = library;
resetServices(library);

const loadScript = (frame, src) =>
  new Promise((onload) =>
    frame.document.head.append(Object.assign(frame.document.createElement('script'), { src, onload })),
  );

async function turboPage() {
  const frame = await visit('morphed.html');
  await until(() => frame.Turbo);
  return {
    frame,
    morphPage: () =>
      new Promise((resolve) => {
        frame.addEventListener('turbo:morph', () => resolve(settle()));
        frame.Turbo.session.refresh(frame.location.href);
      }),
  };
}

async function alpinePage() {
  const { frame } = await turboPage();
  const fresh = frame.document.body.cloneNode(true);
  return { frame, morphPage: () => (morph(frame.document.body, fresh.cloneNode(true)), settle()) };
}

for (const [name, open] of Object.entries({ Turbo: turboPage, Alpine: alpinePage })) {
  describe(`a morph of the body by ${name}`, () => {
    it('leaves a prompt open, with its text', async () => {
      const { frame, morphPage } = await open();
      const asked = frame.createApi.prompt('Name?');
      await settle();
      part(asked.element, 'input').value = 'Ann';
      await morphPage();
      part(asked.element, 'ok').click();
      expect(await asked).to.equal('Ann');
    });

    it('leaves toasts and loaders, twice in a row', async () => {
      const { frame, morphPage } = await open();
      const { toast, loading } = frame.createApi;
      const handles = [toast('Hi'), loading(), loading({ bar: true }), loading({ target: 'section' })];
      await morphPage();
      await morphPage();
      expect(handles.map(({ element }) => element?.isConnected)).to.eql([true, true, true, true]);
      expect(frame.document.querySelector('section').inert).to.be.true;
    });

    it('does not keep `element.remove()` from closing a call', async () => {
      const { frame, morphPage } = await open();
      const asked = frame.createApi.confirm('Sure?');
      await morphPage();
      asked.element.remove();
      expect(await stateOf(asked)).to.equal(false);
    });
  });
}

describe('a morph by Turbo', () => {
  it('leaves an added header, and what `create` shows', async () => {
    const { frame, morphPage } = await turboPage();
    const handles = [frame.createApi.setHeader('Home'), frame.createApi.create('my-card')];
    await morphPage();
    expect(handles.map(({ element }) => element?.isConnected)).to.eql([true, true]);
  });
});

describe('a loader with a target', () => {
  const MARKUP = '<div><section>List</section><input aria-label="Search"></div>';

  it("leaves the text and focus of a field beside it through Alpine's morph", async () => {
    const parent = page(MARKUP);
    const job = loading({ target: parent.firstChild });
    const input = $('input');
    input.focus();
    await type('hello');
    morph(parent, MARKUP);
    await nextFrame();
    expect([focused(), input.value, parent.firstChild.inert]).to.eql([input, 'hello', true]);
    expect([await stateOf(job.closed), job.element.isConnected]).to.eql([PENDING, true]);
    job.close();
    await settle();
    expect(parent.outerHTML).to.equal(MARKUP);
  });

  it('closes when the content around it is replaced', async () => {
    const parent = page(MARKUP);
    const job = loading({ target: parent.firstChild });
    parent.innerHTML = '<section>List</section>';
    expect([await stateOf(job.closed), parent.innerHTML]).to.eql([undefined, '<section>List</section>']);
  });

  it('follows a move that no mutation announces', async () => {
    const parent = page(`<div><style></style><p class="above"></p>${MARKUP}</div>`);
    const { element } = loading({ target: 'section' });
    for (let frame = 0; frame < 4; frame++) await nextFrame();
    parent.firstChild.sheet.insertRule('.above { height: 70px }');
    await until(() => boxOf(element).top === boxOf($('section')).top);
  });

  it('runs no task under zone.js while nothing moves', async () => {
    const frame = await visit('morphed.html');
    await loadScript(frame, '/node_modules/zone.js/bundles/zone.umd.js');
    let tasks = 0;
    const onInvokeTask = (delegate, _, ...rest) => (tasks++, delegate.invokeTask(...rest));
    frame.Zone.current
      .fork({ name: 'app', onInvokeTask })
      .run(() => frame.createApi.loading({ target: 'section' }));
    // The entrance and the repeat for screen readers come first.
    const first = () => part(frame.document.querySelector('app-loader'), 'text').firstElementChild;
    await settle();
    const text = first();
    await until(() => first() !== text);
    for (let count = 0; count < 15; count++) await nextFrame();
    tasks = 0;
    for (let count = 0; count < 10; count++) await nextFrame();
    expect(tasks).to.equal(0);
  });
});
