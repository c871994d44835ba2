import * as library from 'vue-element-bridge';
import { answer } from 'vue-element-bridge/testing';
import {
  $,
  afterTest,
  boxOf,
  click,
  expect,
  fakeClock,
  focused,
  isScrollLocked,
  mouse,
  page,
  part,
  PENDING,
  press,
  record,
  settle,
  spy,
  stateOf,
  stillness,
  takeErrors,
  takeWarnings,
  textOf,
  type,
  until,
  visit,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { choose, configure, confirm, html, loading, prompt, setHeader, toast } = library;
resetServices(library);

describe('a toast', () => {
  it('counts up with group, and restarts its timer', async () => {
    const clock = fakeClock();
    const first = toast.error('Offline', { group: true });
    await clock.advance(3000);
    expect(toast.error(new Error('Offline'), { group: true })).to.equal(first);
    toast.info('Offline', { group: true });
    await clock.advance(3999);
    expect(await shown('toast')).to.eql(['Offline ×2', 'Offline']);
  });

  it("shows an icon in place of its type's, and any object's message", async () => {
    const handle = toast.error({ message: 'Denied', status: 403 }, { icon: html`<b>!</b>` });
    expect(await shown('toast')).to.eql(['! Denied']);
    handle.update({ icon: null, message: html`<i>Markup</i>` });
    expect([await shown('toast'), part(handle.element, 'icon').localName]).to.eql([['Markup'], 'svg']);
  });

  it('has a line for the time left, which pauses with it', async () => {
    const clock = fakeClock();
    const { element } = toast('Deleted', { countdown: true, duration: 10_000 });
    await clock.advance(7500);
    await press('Alt+t');
    const line = part(element, 'countdown');
    expect(line.getAnimations()[0].playState).to.equal('paused');
    expect(boxOf(line).width / boxOf(element).width).to.be.within(0.2, 0.26);
    const staying = toast('Stays', { countdown: true, duration: 0 });
    await settle();
    expect(part(staying.element, 'countdown')).to.equal(null);
  });
});

describe('a bar', () => {
  it('lies along the top, blocks nothing, and is counted apart from the page', async () => {
    const button = page('<button>Go</button>');
    const clicks = record(button, 'click');
    const [first, second] = [loading({ bar: true }), loading({ bar: true, progress: 0.5 })];
    await click(button);
    expect(boxOf(part(first.element, 'bar'))).to.include({
      top: 0,
      left: 0,
      width: document.documentElement.clientWidth / 2,
    });
    expect([clicks.length, isScrollLocked()]).to.eql([1, false]);
    loading().close();
    second.close();
    await settle();
    expect(part(first.element, 'bar').getAnimations()).not.to.be.empty;
    loading.hide();
    expect($('app-loader')).to.equal(null);
  });
});

describe('onOk', () => {
  it('holds the dialog, busy, against the user and not against close()', async () => {
    const onOk = spy(() => new Promise(() => {}));
    const asked = confirm('Delete?', { onOk });
    await press('Enter', 'Enter', 'Escape');
    await click(part(asked.element, 'cancel'));
    expect([await stateOf(asked), onOk.calls, part(asked.element, 'ok').ariaBusy]).to.eql([
      PENDING,
      [[]],
      'true',
    ]);
    asked.close();
    expect(await asked).to.equal(false);
  });

  it("stays for false, shows a rejection's message, and reports one that has none", async () => {
    const results = [
      () => false,
      () => Promise.reject({ message: 'Wrong password' }),
      () => Promise.reject({}),
      () => {},
    ];
    const asked = prompt('Password?', { input: { type: 'password' }, onOk: () => results.shift()() });
    for (const error of ['', 'Wrong password', '']) {
      await answer('secret');
      expect([await stateOf(asked), part(asked.element, 'error').textContent]).to.eql([PENDING, error]);
    }
    await answer('secret');
    expect([await asked, takeErrors().length]).to.eql(['secret', 1]);
  });
});

describe("a prompt's input", () => {
  it('is checked by the browser before validate', async () => {
    const validate = spy();
    const asked = prompt('Age?', { input: { type: 'number', min: 18, required: true }, validate });
    await press('7', 'Enter');
    const field = part(asked.element, 'input');
    expect([part(asked.element, 'error').textContent, validate.calls]).to.eql([field.validationMessage, []]);
    await press('0', 'Enter');
    expect(await stateOf(asked)).to.equal('70');
  });

  it('may be a textarea, where Control+Enter answers', async () => {
    const asked = prompt('Why?', { value: 'Old', input: { type: 'textarea' } });
    await type('a');
    await press('Enter', 'b', 'Control+Enter');
    expect(await stateOf(asked)).to.equal('a\nb');
  });
});

describe('choose', () => {
  const choices = [
    { label: 'Remove', value: false, danger: true },
    { label: 'Fax', disabled: true },
    'Mail',
    { label: 'Link', value: 7 },
  ];

  it('gives the value, starts on a safe choice, and skips a disabled one', async () => {
    const ways = [
      [['Enter'], 'Mail'],
      [['ArrowDown', 'Enter'], 7],
      [['ArrowUp', 'Enter'], false],
      [['Escape'], null],
    ];
    for (const [keys, result] of ways) {
      const asked = choose('Share by', choices, { title: 'Share' });
      await press(...keys);
      expect(await stateOf(asked)).to.equal(result);
    }
    const asked = choose('Share by', choices);
    await stillness();
    expect(focused().textContent.trim()).to.equal('Mail');
    await mouse('click', [3, 3]);
    expect(await stateOf(asked)).to.equal(null);
  });

  it('is a sheet at the bottom of a narrow screen, whose long list scrolls', async () => {
    const frame = await visit('plain.html');
    frame.frameElement.width = 320;
    const { element } = frame.createApi.choose(
      'Which?',
      Array.from({ length: 30 }, (_, index) => index),
    );
    await settle();
    const dialog = part(element, 'dialog');
    for (const animation of dialog.getAnimations()) animation.finish();
    expect(boxOf(dialog)).to.include({ left: 0, width: 320, bottom: 400 });
    expect(boxOf(part(element, 'cancel')).bottom).to.be.below(400);
  });
});

describe("the header's", () => {
  it('actions may be icons, links and disabled', async () => {
    const onClick = spy();
    const handle = setHeader({
      actions: [
        { label: 'Search', icon: html`<b>?</b>`, onClick },
        { label: 'Help', href: '#help' },
        { label: 'Off', disabled: true, href: '#off', onClick },
      ],
    });
    await settle();
    const [search, help, off] = handle.element.shadowRoot.querySelectorAll('[part=action]');
    await click(search);
    off.click();
    expect([search.ariaLabel, textOf(search), help.hash, off.href, onClick.calls]).to.eql([
      'Search',
      '?',
      '#help',
      '',
      [[]],
    ]);
    handle.update({ actions: [] });
    expect(handle.element.children).to.have.length(0);
  });

  it('backFallback is refused if it is a script', async () => {
    const frame = await visit('plain.html');
    Object.defineProperty(frame, 'navigation', { value: { currentEntry: { index: 0 } } });
    const header = Object.assign(frame.document.querySelector('app-header'), {
      backFallback: 'javascript:1',
    });
    await header.updateComplete;
    part(header, 'back').click();
    expect(takeWarnings()).to.match(/back-fallback/);
  });
});

describe('the built-in words', () => {
  beforeEach(() => afterTest(() => (document.documentElement.lang = 'en')));

  it('follow the language of the page, live', async () => {
    confirm('?');
    const words = {
      'zh-CN': '取消 确定',
      zh_TW: '取消 確定',
      'zh-Hant': '取消 確定',
      'zh-Hans-HK': '取消 确定',
      'pt-BR': 'Cancelar OK',
      fi: 'Cancel OK',
      constructor: 'Cancel OK',
    };
    for (const [lang, text] of Object.entries(words)) {
      document.documentElement.lang = lang;
      await until(() => textOf($('app-dialog')) === `? ${text}`);
    }
    expect(await shown('dialog')).to.eql(['? Cancel OK']);
  });

  it('give way to locale, and that to labels', async () => {
    document.documentElement.lang = 'ja';
    confirm('?');
    const steps = [
      [{ locale: 'es' }, 'Cancelar Aceptar'],
      [{ labels: { ok: 'OK' } }, 'Cancelar OK'],
      [{ labels: (name) => (name === 'cancel' ? 'No' : undefined) }, 'No OK'],
      [{ locale: null, labels: {} }, 'キャンセル OK'],
    ];
    for (const [options, text] of steps) {
      configure(options);
      expect(await shown('dialog')).to.eql([`? ${text}`]);
    }
  });
});
