import * as library from 'vue-element-bridge';
import {
  $,
  $$,
  boxOf,
  click,
  expect,
  fakeClock,
  focused,
  nextFrame,
  part,
  PENDING,
  press,
  settle,
  spy,
  stateOf,
  textOf,
  until,
  visit,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { loading, setHeader, toast } = library;
resetServices(library);

async function phone(width, height = 568) {
  const frame = await visit('plain.html');
  Object.assign(frame.frameElement, { width, height });
  frame.document.querySelector('app-header').remove();
  await nextFrame();
  return Object.assign(Object.create(frame.createApi), {
    frame,
    all: (selector) => [...frame.document.querySelectorAll(selector)],
  });
}

async function rest(frame) {
  for (let count = 0; count < 4; count++) await nextFrame();
  for (const element of frame.document.querySelectorAll('*'))
    for (const animation of [...element.getAnimations(), ...(element.shadowRoot?.getAnimations() ?? [])])
      animation.cancel();
}

const partsOf = (element, name) => [...element.shadowRoot.querySelectorAll(`[part=${name}]`)];
const touch = (target, type, clientY = 0) =>
  target.dispatchEvent(
    new PointerEvent(type, { pointerType: 'touch', clientY, bubbles: true, composed: true }),
  );

describe('a header at 320 px', () => {
  const actions = ['Share', 'Download', 'Duplicate'].map((label) => ({ label }));

  for (const dir of ['ltr', 'rtl']) {
    it(`moves the actions that do not fit into a menu, and keeps a third for the title, ${dir}`, async () => {
      const api = await phone(320);
      api.frame.document.dir = dir;
      const { element } = api.setHeader({ title: 'A long title of an order', back: true, actions });
      // A new width, as when the frame is first laid out, closes the menu.
      await rest(api.frame);
      await nextFrame();
      part(element, 'more').click();
      await settle();
      const all = [...partsOf(element, 'action'), ...partsOf(element, 'menu-item')];
      expect(all.map(textOf)).to.eql(['Share', 'Download', 'Duplicate']);
      for (const { left, right } of [...all, part(element, 'more')].map(boxOf))
        expect(Math.min(left, 320 - right)).to.be.at.least(0);
      expect(boxOf(part(element, 'title')).width).to.be.at.least(320 / 3 - 0.1);
    });
  }

  it('takes them out of the menu again on a wider screen', async () => {
    const api = await phone(320);
    const { element } = api.setHeader({ title: 'Order', actions });
    await until(() => part(element, 'more'));
    api.frame.frameElement.width = 700;
    await until(() => partsOf(element, 'action').length === 3);
    expect(part(element, 'more')).to.be.null;
  });

  it('centres its title between a back label and an action', async () => {
    const { element } = (await phone(320)).setHeader({
      title: 'Order',
      back: true,
      backLabel: 'Orders',
      centered: true,
      actions: [actions[0]],
    });
    await settle();
    const { left, right } = boxOf(part(element, 'title'));
    expect([Math.round((left + right) / 2), textOf(part(element, 'back'))]).to.eql([160, 'Orders']);
  });
});

describe('the more menu', () => {
  async function crowdedHeader() {
    const onClick = spy();
    const actions = ['W'.repeat(60), 'Print', 'Off', 'Share'].map((label) => ({
      label,
      disabled: label === 'Off',
      onClick: () => onClick(label),
    }));
    const { element } = setHeader({ title: 'Order', actions });
    await settle();
    part(element, 'more').focus();
    return { more: part(element, 'more'), element, onClick };
  }

  it('has the roles of a menu button', async () => {
    const { more, element } = await crowdedHeader();
    const state = () =>
      ['aria-haspopup', 'aria-expanded', 'aria-label'].map((name) => more.getAttribute(name));
    expect(state()).to.eql(['menu', 'false', 'More']);
    await press('Enter');
    expect([...state(), part(element, 'menu').getAttribute('role'), focused().getAttribute('role')]).to.eql([
      'menu',
      'true',
      'More',
      'menu',
      'menuitem',
    ]);
  });

  for (const [keys, label] of [
    [['ArrowDown', 'ArrowDown'], 'Print'],
    [['ArrowUp'], 'Share'],
    [['Enter', 'End', 'ArrowDown', 's'], 'Share'],
  ]) {
    it(`runs ${label} after ${keys}, and gives the focus back`, async () => {
      const { more, element, onClick } = await crowdedHeader();
      await press(...keys, 'Enter');
      await until(() => !part(element, 'menu'));
      expect([onClick.calls, focused()]).to.eql([[[label]], more]);
    });
  }

  it('runs no disabled action, and closes on Escape', async () => {
    const { more, element, onClick } = await crowdedHeader();
    await press('ArrowUp', 'ArrowUp', 'Enter', 'Escape');
    expect([onClick.calls, part(element, 'menu'), focused()]).to.eql([[], null, more]);
  });

  it('closes on a press elsewhere', async () => {
    const { more, element } = await crowdedHeader();
    await click(more);
    await click(part(element, 'title'));
    expect(part(element, 'menu')).to.be.null;
  });
});

describe('toasts on a phone', () => {
  it('keep clear of the header and of the sheet', async () => {
    const api = await phone(375);
    const [header, top, bottom, sheet] = [
      api.setHeader('Home'),
      api.toast('Top', { position: 'top-center' }),
      api.toast('Bottom'),
      api.choose('Which?', ['One']),
    ].map(({ element }) => element);
    await rest(api.frame);
    expect(boxOf(top).top).to.be.at.least(boxOf(header).bottom);
    expect(boxOf(bottom).bottom).to.be.at.most(boxOf(part(sheet, 'dialog')).top);
  });

  it('move a long action below the text', async () => {
    const api = await phone(320);
    const [{ element }] = [1, 2].map(() =>
      api.toast.error('Synchronisation interrupted', { group: true, action: { label: 'Try again later' } }),
    );
    await rest(api.frame);
    expect(boxOf(part(element, 'action')).top).to.be.at.least(boxOf(part(element, 'message')).bottom);
  });

  it('wait where they do not fit, and then show in order', async () => {
    const api = await phone(320, 230);
    const handles = [1, 2, 3, 4, 5].map((number) =>
      api.toast(`Toast ${number}`, { title: 'Title', duration: 0 }),
    );
    await rest(api.frame);
    expect(api.all('app-toast').map(({ message }) => message)).to.eql(['Toast 1', 'Toast 2']);
    expect(boxOf(api.all('app-toast')[0]).top).to.be.at.least(0);
    handles[0].close();
    await rest(api.frame);
    expect(api.all('app-toast').map(({ message }) => message)).to.eql(['Toast 2', 'Toast 3']);
    api.frame.frameElement.height = 600;
    await until(() => handles[4].element);
  });

  it('wait while a finger holds one', async () => {
    const clock = fakeClock();
    const { element } = toast('Hi');
    await settle();
    touch(part(element, 'message'), 'pointerdown');
    await clock.advance(60_000);
    expect(await shown('toast')).to.eql(['Hi']);
    touch(part(element, 'message'), 'pointerup');
    await clock.advance(4000);
    expect(await shown('toast')).to.eql([]);
  });
});

describe('the sheet', () => {
  it('shows a long question whole, while its 30 choices scroll', async () => {
    const api = await phone(320);
    const { element } = api.choose(
      'A question that needs more than one line on this screen.',
      Array.from({ length: 30 }, (_, index) => index),
    );
    await rest(api.frame);
    expect(part(element, 'body').scrollHeight).to.equal(part(element, 'body').clientHeight);
    expect(boxOf(part(element, 'cancel')).bottom).to.be.below(568);
  });

  it('has no strip for an empty question', async () => {
    const { element } = (await phone(320)).choose('', ['One']);
    await settle();
    expect(boxOf(part(element, 'body')).height).to.equal(0);
  });

  for (const [distance, result] of [
    [100, null],
    [20, PENDING],
  ]) {
    it(`${result === null ? 'cancels' : 'stays'} after a swipe down of ${distance} px`, async () => {
      const asked = (await phone(320)).choose('Which?', ['One']);
      await settle();
      for (const [type, y] of [
        ['pointerdown', 0],
        ['pointermove', distance],
        ['pointerup', distance],
      ])
        touch(part(asked.element, 'body'), type, y);
      expect(await stateOf(asked)).to.equal(result);
    });
  }
});

describe('the top bar', () => {
  const percent = () =>
    Math.round((100 * boxOf(part($('app-loader'), 'bar')).width) / document.documentElement.clientWidth);

  for (const options of [{}, { progress: 0.1 }]) {
    it(`does not run backwards when a call with ${JSON.stringify(options)} joins`, async () => {
      loading({ bar: true, progress: 0.8 });
      await nextFrame();
      loading({ bar: true, ...options });
      for (let frame = 0; frame < 3; frame++) await nextFrame();
      expect(percent()).to.be.at.least(80);
    });
  }

  for (const milliseconds of [200, 400, 600]) {
    it(`does not blink between two during calls of ${milliseconds} ms`, async () => {
      const clock = fakeClock();
      const work = () =>
        loading.during(new Promise((resolve) => setTimeout(resolve, milliseconds)), { bar: true });
      work().then(work);
      await clock.advance(150);
      for (let time = 150; time < 2 * milliseconds; time += 50) {
        expect($$('app-loader'), `at ${time} ms`).to.have.length(1);
        await clock.advance(50);
      }
    });
  }
});
