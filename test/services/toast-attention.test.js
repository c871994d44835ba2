import * as library from 'vue-element-bridge';
import {
  afterTest,
  centreOf,
  click,
  expect,
  fakeClock,
  focused,
  hover,
  mouse,
  page,
  part,
  PENDING,
  press,
  settle,
  stateOf,
  unhover,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { toast } = library;
resetServices(library);

function setTabHidden(hidden) {
  Object.defineProperty(document, 'hidden', { configurable: true, value: hidden });
  afterTest(() => delete document.hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

describe('toast timers', () => {
  it('pause under the mouse, and go on with the time that was left', async () => {
    const clock = fakeClock();
    const { element } = toast('Hi');
    await clock.advance(3000);
    await hover(element);
    await clock.advance(60_000);
    await unhover();
    await clock.advance(999);
    expect(await shown('toast')).to.eql(['Hi']);
    await clock.advance(1);
    expect(await shown('toast')).to.eql([]);
  });

  it('go on when the toast under the mouse is closed', async () => {
    const clock = fakeClock();
    toast('Other', { position: 'top-start' });
    const { element } = toast('Hi');
    await settle();
    await click(part(element, 'close'));
    await clock.advance(4000);
    expect(await shown('toast')).to.eql([]);
  });

  it('are not paused by a tap', async () => {
    const clock = fakeClock();
    const { element } = toast('Tapped');
    toast('Other');
    await settle();
    for (const name of ['pointerover', 'pointerdown', 'pointerup']) {
      part(element, 'message').dispatchEvent(
        new PointerEvent(name, { pointerType: 'touch', bubbles: true, composed: true }),
      );
    }
    await clock.advance(4000);
    expect(await shown('toast')).to.eql([]);
  });

  it('wait while the tab is hidden', async () => {
    const clock = fakeClock();
    setTabHidden(true);
    toast('Unseen');
    await clock.advance(60_000);
    setTabHidden(false);
    await clock.advance(3999);
    expect(await shown('toast')).to.eql(['Unseen']);
    await clock.advance(1);
    expect(await shown('toast')).to.eql([]);
  });
});

describe('toast keyboard', () => {
  let input;
  beforeEach(() => (input = page('<input aria-label="Name">')).focus());

  it('leaves the focus alone when shown, and when clicked', async () => {
    const { element } = toast('Hi');
    await settle();
    await click(part(element, 'message'));
    await click(part(element, 'close'));
    expect(focused()).to.equal(input);
  });

  it('takes the focus on Alt+T, pauses, and gives it back on Escape', async () => {
    const clock = fakeClock();
    toast('Older');
    const handle = toast('Newer');
    await press('Alt+t');
    expect(document.activeElement).to.equal(handle.element);
    await clock.advance(60_000);
    await press('Escape');
    expect(await handle.closed).to.equal('dismiss');
    expect(focused()).to.equal(input);
    expect(await shown('toast')).to.eql(['Older']);
    await clock.advance(4000);
    expect(await shown('toast')).to.eql([]);
  });

  it('reaches the action by Tab', async () => {
    const handle = toast('Deleted', { action: { label: 'Undo' } });
    await press('Alt+t', 'Tab', 'Enter');
    expect(await stateOf(handle.closed)).to.equal('action');
    expect(focused()).to.equal(input);
  });

  it('gives the focus back to where Tab came from', async () => {
    toast('Hi').element.parentNode.before(input);
    input.focus();
    await press('Tab');
    expect(document.activeElement.localName).to.equal('app-toast');
    toast.dismiss();
    expect(focused()).to.equal(input);
  });

  it('only gives the focus back on a second Alt+T, or on Escape where it is not dismissible', async () => {
    const handle = toast('Fixed', { dismissible: false });
    for (const key of ['Alt+t', 'Escape']) {
      await press('Alt+t', key);
      expect(focused()).to.equal(input);
    }
    expect(await stateOf(handle.closed)).to.equal(PENDING);
  });

  it('ignores Escape elsewhere', async () => {
    toast('Hi');
    await press('Escape');
    expect(await shown('toast')).to.eql(['Hi']);
  });
});

describe('toast swipe', () => {
  async function drag({ element }, distance) {
    afterTest(unhover);
    const [x, y] = await centreOf(element);
    await mouse('move', [x, y]);
    await mouse('down');
    await mouse('move', [x + distance / 2, y]);
    await mouse('move', [x + distance, y]);
    await mouse('up');
  }

  it('dismisses when far enough', async () => {
    const handle = toast('Hi');
    await drag(handle, 30);
    expect(await stateOf(handle.closed)).to.equal(PENDING);
    await drag(handle, -120);
    expect(await stateOf(handle.closed)).to.equal('dismiss');
  });

  for (const end of ['pointerup', 'pointercancel']) {
    it(`follows the pointer until ${end}, and no further`, async () => {
      const { element } = toast('Hi');
      await settle();
      const card = part(element, 'toast');
      const offsetAfter = async (type, clientX) => {
        card.dispatchEvent(new PointerEvent(type, { clientX }));
        await settle();
        return card.style.translate;
      };
      expect(await offsetAfter('pointerdown', 100)).to.equal('');
      expect(await offsetAfter('pointermove', 130)).to.equal('30px');
      // Only a release dismisses, however far the toast has come.
      if (end === 'pointercancel') expect(await offsetAfter('pointermove', 300)).to.equal('200px');
      expect(await offsetAfter(end, 130)).to.equal('');
      expect(await offsetAfter('pointermove', 300)).to.equal('');
      expect(await offsetAfter('pointerup', 300)).to.equal('');
      expect(await shown('toast')).to.eql(['Hi']);
    });
  }

  it('does nothing where it is not dismissible', async () => {
    await drag(toast('Fixed', { dismissible: false }), 120);
    expect(await shown('toast')).to.eql(['Fixed']);
  });
});
