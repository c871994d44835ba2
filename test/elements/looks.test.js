import { emulateMedia } from '@web/test-runner-commands';
import axe from 'axe-core';
import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import {
  $,
  afterTest,
  boxOf,
  expect,
  itOnlyIn,
  nextFrame,
  page,
  part,
  press,
  settle,
  stillness,
  styleOf,
  visit,
} from '../support/index.js';
import { plainViews } from '../support/plain-views.js';
import { resetServices } from '../support/services.js';

const { alert, choose, confirm, loading, prompt, setHeader, toast } = library;
resetServices(library);

const LONG = 'Lorem ipsum dolor sit amet. '.repeat(300);
const action = { label: 'Undo' };

const states = {
  header: () => setHeader({ title: 'Order', subtitle: '#1042', back: true, actions: [{ label: 'Share' }] }),
  toasts: () =>
    ['success', 'error', 'warning', 'info', 'loading'].map((type) =>
      toast('Message', { type, title: 'Title', action }),
    ),
  'a long toast': () => toast(LONG),
  'a page loader': () => loading('Saving'),
  'a page loader with progress, under a toast': () => [loading({ progress: 0.4 }), toast('Hi')],
  'a target loader': () => loading({ target: page('<section style="height: 100px"></section>') }),
  'a long alert': () => alert(LONG),
  'a dangerous confirm': () => confirm('Delete?', { title: 'Careful', danger: true }),
  'a prompt with an error': () => prompt('Name?', { placeholder: 'Ann', validate: () => 'Required' }),
  'a choice': () =>
    choose('Share by', ['Mail', { label: 'Fax', disabled: true }, { label: 'Remove', danger: true }], {
      title: 'Share',
    }),
  'a dialog that is busy': () => confirm('Delete?', { onOk: () => new Promise(() => {}) }),
  'a textarea': () =>
    prompt('Why?', { input: { type: 'textarea' }, onOk: () => Promise.reject(new Error('No')) }),
  'a bar': () => loading({ bar: true, progress: 0.4 }),
  'a grouped toast with an icon and a countdown': () =>
    [1, 2].map(() => toast('Hi', { group: true, icon: '★', countdown: true })),
  'header actions': () =>
    setHeader({
      title: 'Order',
      actions: [
        { label: 'Find', icon: '⌕' },
        { label: 'Help', href: '#help' },
        { label: 'Off', href: '#off', disabled: true },
      ],
    }),
  'a centred header with a back label': () =>
    setHeader({ title: 'Order', back: true, backLabel: 'Orders', centered: true }),
  async 'an open more menu'() {
    const actions = Array.from({ length: 12 }, (_, index) => ({
      label: `Action ${index}`,
      href: index % 2 ? '#go' : undefined,
      disabled: index > 9,
    }));
    const { element } = setHeader({ title: 'Order', actions });
    await settle();
    part(element, 'more').click();
  },
  'a choice with no question': () => choose('', ['Mail']),
  'plain views': () => (library.configure({ views: plainViews }), toast('Hi', { action }), loading()),
  async 'a dialog that is animating out'() {
    const asked = confirm('Sure?');
    for (let frame = 0; frame < 3; frame++) await nextFrame();
    asked.close();
  },
  'elements in markup': () =>
    page(
      '<app-toast message="Hi"></app-toast><app-loader></app-loader><app-loader progress="1"></app-loader>',
    ),
  'a dialog in markup': () => page('<app-dialog open title="Edit">Text</app-dialog>'),
};

describe('axe', () => {
  for (const scheme of ['light', 'dark']) {
    for (const [name, show] of Object.entries(states)) {
      it(`finds nothing in ${name}, ${scheme}`, async () => {
        page(
          `<style>:root { color-scheme: ${scheme}; background: Canvas } body { min-height: 100vh }</style>`,
        );
        const showing = show();
        // A dialog's promise is its answer, which must not be waited for.
        if (show.constructor.name === 'AsyncFunction') await showing;
        await settle();
        if (/error|busy/.test(name)) await press('Enter');
        await stillness();
        // These three are about the page around our elements.
        const rules = Object.fromEntries(
          ['region', 'landmark-one-main', 'page-has-heading-one'].map((id) => [id, { enabled: false }]),
        );
        const { violations, passes } = await axe.run(document.body, { rules });
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
        expect(passes).not.to.be.empty;
      });
    }
  }
});

describe('theming', () => {
  it("follows the page's font and colour scheme, custom properties and parts", async () => {
    const style = page('<style>body { font-family: cursive }</style>');
    const { element } = toast('Hi');
    await settle();
    const card = styleOf(part(element, 'toast'));
    expect([card.fontFamily, card.backgroundColor]).to.eql(['cursive', 'rgb(255, 255, 255)']);
    style.textContent = ':root { color-scheme: dark }';
    expect(card.backgroundColor).to.equal('rgb(34, 36, 43)');
    style.textContent =
      ':root { --bridge-surface: rgb(1, 2, 3) } app-toast::part(toast) { color: rgb(4, 5, 6) }';
    expect([card.backgroundColor, card.color]).to.eql(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
  });

  it("is not drawn by the page's rules for popovers and backdrops", async () => {
    page('<style>[popover] { padding: 2rem; border: solid } ::backdrop { background: black }</style>');
    const region = toast('Hi').element.parentNode;
    await settle();
    expect([boxOf(region).height, getComputedStyle(region, '::backdrop').display]).to.eql([0, 'none']);
  });

  const itEmulates = itOnlyIn(['chromium'], 'only the driver of Chromium emulates media');

  itEmulates('keeps still under reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const elements = [toast.loading('Hi'), loading(), confirm('Sure?')].map(({ element }) => element);
    await settle();
    await nextFrame();
    expect(elements.flatMap((each) => [...each.getAnimations(), ...each.shadowRoot.getAnimations()])).to.eql(
      [],
    );
  });

  it('draws real borders, which forced colours keep where they drop shadows and fills', async () => {
    const [card, dialog] = [toast('Hi').element, confirm('Sure?').element];
    await settle();
    for (const each of [part(card, 'toast'), part(dialog, 'dialog'), part(dialog, 'ok')])
      expect(styleOf(each).borderTopWidth).to.equal('1px');
  });

  it("draws each close button's cross from a border, in the button's colour and at the chosen text size", async () => {
    page('<style>:root { --bridge-font-size: 32px } ::part(close) { color: rgb(1, 2, 3) }</style>');
    const elements = [toast('Hi').element, page('<app-dialog open>Text</app-dialog>')];
    await settle();
    for (const element of elements) {
      const cross = getComputedStyle(part(element, 'close'), '::before');
      expect([cross.borderTopWidth, cross.borderTopColor]).to.eql(['10px', 'rgb(1, 2, 3)']);
    }
  });

  it('centres the arrow in a back button of 40 px', async () => {
    const { element } = setHeader({ title: 'Order', back: true });
    await settle();
    const back = part(element, 'back');
    const [button, arrow] = [back, back.firstElementChild].map(boxOf);
    expect([button.width, button.height, arrow.left - button.left, arrow.top - button.top]).to.eql([
      40, 40, 10, 10,
    ]);
  });
});

describe('a small screen', () => {
  // 160 by 240 is a 320 px phone at 200% zoom.
  for (const [width, height] of [
    [320, 480],
    [160, 240],
  ]) {
    it(`holds everything at ${width} px, right to left, with one very long word`, async () => {
      const frame = await visit('plain.html');
      Object.assign(frame.frameElement, { width, height });
      frame.document.dir = 'rtl';
      frame.document.querySelector('app-header').remove();
      const word = 'W'.repeat(300);
      const api = frame.createApi;
      const elements = [
        api.setHeader({ title: word, subtitle: word, back: true, actions: [{ label: 'Share' }] }),
        api.toast(word, { position: 'top-start', action }),
        api.toast.error(word, { position: 'top-end', title: word }),
        api.loading(word),
        api.prompt(word, { title: 'Title' }),
      ].map(({ element }) => element);
      await stillness();
      const boxes = elements.flatMap(({ shadowRoot }) => [
        ...shadowRoot.querySelectorAll(
          '[part=bar], [part=toast], [part=panel], dialog, [part=close], [part=back], input',
        ),
      ]);
      for (const each of boxes) {
        for (const animation of each.getRootNode().getAnimations()) animation.cancel();
        const { left, right, top, bottom } = boxOf(each);
        expect(Math.min(left, top, width - right, height - bottom), each.part.value).to.be.at.least(-0.5);
      }
      expect(boxOf(part(elements[0], 'back')).left).to.be.above(width / 2);
    });
  }

  it('puts start on the right in a right-to-left page', async () => {
    document.dir = 'rtl';
    afterTest(() => (document.dir = ''));
    toast('Hi', { position: 'top-start' });
    await stillness();
    expect(boxOf($('app-toast')).left).to.be.above(innerWidth / 2);
  });
});
