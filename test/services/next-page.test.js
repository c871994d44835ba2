import * as library from 'vue-element-bridge';
import sample from '../fixtures/next-page-v1.json';
import { afterTest, expect, settle, textOf, visit } from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { html, toast } = library;
const KEY = 'vue-element-bridge:next-page';
resetServices(library);

const toastsIn = (frame) => [...frame.document.querySelectorAll('app-toast')];

async function reload(frame) {
  await new Promise((resolve) => {
    frame.frameElement.addEventListener('load', resolve);
    frame.location.reload();
  });
  await settle();
  return toastsIn(frame).map(textOf);
}

/** Stores `data` as if it had been saved that many milliseconds ago. */
function store(data, age = 0) {
  const savedAt = Date.now() - age;
  sessionStorage.setItem(
    KEY,
    JSON.stringify({ ...data, toasts: data.toasts.map((entry) => ({ ...entry, savedAt })) }),
  );
}

describe('a nextPage toast', () => {
  it('shows after the next load, and only then', async () => {
    const frame = await visit('plain.html');
    frame.createApi.toast.success('Saved', { nextPage: true, duration: Infinity });
    expect(toastsIn(frame)).to.eql([]);
    expect([await reload(frame), await reload(frame)]).to.eql([['Saved'], []]);
  });

  it('is left alone by another app or frame that starts on the same page', async () => {
    const frame = await visit('plain.html');
    frame.createApi.toast('Saved', { nextPage: true });
    expect(toastsIn(await visit('plain.html'))).to.eql([]);
    expect(await reload(frame)).to.eql(['Saved']);
  });

  it('is the outcome of toast.promise', async () => {
    const frame = await visit('plain.html');
    await frame.createApi.toast.promise(
      Promise.resolve(),
      { loading: 'Saving', success: 'Saved' },
      { nextPage: true },
    );
    expect([toastsIn(frame), await reload(frame)]).to.eql([[], ['Saved']]);
  });

  it('takes text only', () => {
    expect(() => toast(html`<b>Hi</b>`, { nextPage: true })).to.throw(
      TypeError,
      '"message" cannot be stored',
    );
    expect(() => toast('Hi', { nextPage: true, action: { label: 'Undo' } })).to.throw(TypeError, '"action"');
    expect(sessionStorage.getItem(KEY)).to.be.null;
  });

  it('shows at once without storage', async () => {
    const { setItem } = Storage.prototype;
    afterTest(() => (Storage.prototype.setItem = setItem));
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    toast('Saved', { nextPage: true });
    expect(await shown('toast')).to.eql(['Saved']);
  });
});

describe('stored toasts', () => {
  // Every later release has to read this sample. Never change it.
  it('are read whole from version 1', async () => {
    store(sample);
    const [first, second] = toastsIn(await visit('plain.html'));
    expect(first).to.include({
      message: 'Saved',
      type: 'success',
      title: 'Order 7',
      slot: 'top-end',
      dismissible: false,
    });
    expect([textOf(first), textOf(second)]).to.eql(['★ Order 7 Saved', '<b>Plain</b> text']);
  });

  it('are dropped after a minute', async () => {
    store(sample, 60_001);
    expect(toastsIn(await visit('plain.html'))).to.eql([]);
    expect(sessionStorage.getItem(KEY)).to.be.null;
  });

  it('are dropped one by one where they are wrong', async () => {
    const wrong = [
      null,
      {},
      { message: { __v_isVNode: true } },
      { message: 'A', type: 'fatal' },
      { message: 'B', action: { label: 'Go' } },
    ];
    store({ version: 1, toasts: [...wrong, { message: 'Right' }].map((each) => ({ toast: each })) });
    expect(toastsIn(await visit('plain.html')).map(textOf)).to.eql(['Right']);
  });

  for (const text of ['{', 'null', '{"version":2,"toasts":[]}', '{"version":1,"toasts":7}']) {
    it(`do not break a page where storage holds ${text}`, async () => {
      sessionStorage.setItem(KEY, text);
      expect((await visit('plain.html')).createApi.toast('Hi').element).to.exist;
      expect(sessionStorage.getItem(KEY)).to.be.null;
    });
  }
});
