import * as library from 'vue-element-bridge';
import {
  $,
  $$,
  boxOf,
  click,
  expect,
  fakeClock,
  focused,
  inside,
  isScrollLocked,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  record,
  rejectionOf,
  settle,
  stateOf,
  type,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { html, loading, toast } = library;
resetServices(library);

describe('loading', () => {
  it('shows its text in a status, or else the label', async () => {
    const job = loading.show('Saving');
    expect(job.element).to.include({ localName: 'app-loader', text: 'Saving', isConnected: true });
    await settle();
    expect(inside(job.element, '[role=status]').textContent.trim()).to.equal('Saving');
    job.update({ text: html`<b>${'<Bold>'}</b>` });
    expect(await shown('loader')).to.eql(['<Bold>']);
    job.close();
    loading();
    expect(await shown('loader')).to.eql(['Loading']);
  });

  it('repeats its text once screen readers know the status', async () => {
    const clock = fakeClock();
    const { element } = loading('Saving');
    await settle();
    const first = part(element, 'text').firstElementChild;
    await clock.advance(100);
    expect(first.isConnected).to.be.false;
    expect(await shown('loader')).to.eql(['Saving']);
  });

  it('shows progress, and a spinner without it', async () => {
    const job = loading({ progress: 0 });
    const percent = () => settle().then(() => inside(job.element, '[role=progressbar]')?.ariaValueNow);
    expect(await percent()).to.equal('0');
    job.update({ progress: 0.4 });
    expect(await percent()).to.equal('40');
    job.update({ progress: undefined });
    expect(await percent()).to.be.null;
  });

  it("stays until the last call closes, with the newest call's text, and spares a toast", async () => {
    const [first, second] = [loading('First'), loading('Second')];
    expect(await shown('loader')).to.eql(['Second']);
    second.close();
    second.close();
    toast.error('Failed');
    expect(await shown('loader')).to.eql(['First']);
    first.close();
    expect($('app-loader')).to.be.null;
    expect(isScrollLocked()).to.be.false;
    expect(await shown('toast')).to.eql(['Failed']);
  });

  it('hides every full-page call at once, and no other', async () => {
    const calls = [loading({ minDuration: 5000 }), loading({ delay: 5000 })];
    loading({ text: 'Part', target: page('<p>Part</p>') });
    loading.hide();
    expect(await stateOf(Promise.all(calls.map(({ closed }) => closed)))).to.eql([undefined, undefined]);
    expect(await shown('loader')).to.eql(['Part']);
  });

  it('leaves nothing when shown and hidden in one tick, with animations off', async () => {
    page('<style>*, ::part(cover) { animation: none !important }</style>');
    loading().close();
    toast('Hi').close();
    await settle();
    expect($$('app-loader, app-toast')).to.eql([]);
    expect(isScrollLocked()).to.be.false;
  });

  describe('over the page', () => {
    it('blocks pointer, keys and Escape, and gives the focus back', async () => {
      const input = page('<input aria-label="Name">');
      const button = page('<button>Go</button>');
      const heard = record(document, 'keydown', 'keyup', 'click', 'pointerdown', 'input');
      input.focus();
      const job = loading();
      await type('ab');
      await press('Escape', 'Escape', 'Escape', 'Escape');
      await click(button);
      // Somewhere for Tab to go: past the last control it enters Firefox's toolbar, and never comes back.
      toast('Hi');
      await press('Tab');
      await type('c');
      expect(heard.map((event) => event.type)).to.eql([]);
      expect(part(job.element, 'cover').matches(':modal')).to.be.true;
      expect(isScrollLocked()).to.be.true;
      job.close();
      expect(focused()).to.equal(input);
      expect(input.value).to.equal('');
    });

    it("comes back if the browser closes it, as a phone's back gesture does", async () => {
      const { element } = loading();
      await settle();
      const cover = part(element, 'cover');
      await new Promise((resolve) => {
        cover.addEventListener('close', resolve);
        cover.close();
      });
      expect(cover.matches(':modal')).to.be.true;
    });
  });

  describe('over a target', () => {
    const sides = (element) =>
      ['top', 'left', 'width', 'height'].map((side) => Math.round(boxOf(element)[side]));

    it('covers that element alone, which is busy and inert until the last call closes', async () => {
      const target = page(
        '<section id="card" style="margin: 30px; height: 90px" aria-busy="false">Card</section>',
      );
      const [first, second] = [loading({ target }), loading({ target: '#card' })];
      await settle();
      expect($$('app-loader')).to.have.length(1);
      expect(sides(first.element)).to.eql(sides(target));
      expect(first.element.closest('[inert]')).to.be.null;
      expect(isScrollLocked()).to.be.false;
      first.close();
      expect(target).to.include({ inert: true, ariaBusy: 'true' });
      second.close();
      expect(target.outerHTML).to.equal(
        '<section id="card" style="margin: 30px; height: 90px" aria-busy="false">Card</section>',
      );
    });

    it('follows the target, and keeps within a scroller around it', async () => {
      const scroller = page(
        '<div style="height: 100px; overflow: auto"><div style="height: 50px"></div></div>',
      );
      const target = scroller.firstChild;
      const { element } = loading({ target });
      scroller.style.marginTop = '77px';
      await nextFrame();
      expect(sides(element)).to.eql(sides(target));
      target.style.height = '500px';
      await nextFrame();
      expect(boxOf(element).height).to.equal(100);
    });

    it('fits a target inside a scaled ancestor, and one that is a modal', async () => {
      const scaled = page('<div style="scale: 0.5"><p style="height: 80px"></p></div>').firstChild;
      const modal = page('<dialog style="width: 200px; height: 100px"></dialog>');
      modal.showModal();
      const pairs = [scaled, modal].map((target) => [loading({ target }).element, target]);
      for (let frame = 0; frame < 3; frame++) await nextFrame();
      for (const [element, target] of pairs) expect(sides(element)).to.eql(sides(target));
      expect(pairs[1][0].matches(':popover-open')).to.be.true;
    });

    it('holds the focus that was inside, and gives it back', async () => {
      const target = page('<form><input aria-label="Name"></form>');
      target[0].focus();
      const job = loading({ target });
      await nextFrame();
      expect(focused()).to.equal(job.element);
      job.close();
      expect(focused()).to.equal(target[0]);
    });

    it('takes no focus from elsewhere', async () => {
      const input = page('<input aria-label="Name">');
      input.focus();
      loading({ target: page('<p>Part</p>') });
      await nextFrame();
      expect(focused()).to.equal(input);
    });

    it('closes when the target is removed, also during its delay', async () => {
      const clock = fakeClock();
      const targets = [page('<p>One</p>'), page('<p>Two</p>')];
      const calls = [loading({ target: targets[0] }), loading({ target: targets[1], delay: 10 })];
      for (const target of targets) target.remove();
      await clock.advance(10);
      expect(await stateOf(Promise.all(calls.map(({ closed }) => closed)))).not.to.equal(PENDING);
      expect($('app-loader')).to.be.null;
      expect(targets[0].inert).to.be.false;
    });

    it('moves to another target on update, and takes the body for the whole page', async () => {
      const target = page('<p>One</p>');
      const job = loading({ target });
      job.update({ target: 'body' });
      await settle();
      expect(target.inert).to.be.false;
      expect(isScrollLocked()).to.be.true;
    });
  });

  describe('during', () => {
    const workFor = (milliseconds, value) =>
      new Promise((resolve) => setTimeout(resolve, milliseconds, value));

    it('never shows for 50 ms of work', async () => {
      const clock = fakeClock();
      const result = loading.during(workFor(50, 'done'));
      await clock.advance(49);
      expect($('app-loader')).to.be.null;
      await clock.advance(1);
      expect(await result).to.equal('done');
      expect(clock.countTimers()).to.equal(0);
    });

    it('shows after 150 ms, and stays 300 ms, but settles with the work', async () => {
      const clock = fakeClock();
      const result = loading.during(() => workFor(200, 'done'), 'Saving');
      await clock.advance(149);
      expect(await shown('loader')).to.eql([]);
      await clock.advance(1);
      await clock.advance(50);
      expect(await stateOf(result)).to.equal('done');
      await clock.advance(249);
      expect(await shown('loader')).to.eql(['Saving']);
      await clock.advance(1);
      expect(await shown('loader')).to.eql([]);
    });

    it('rejects as the work does, and leaves nothing', async () => {
      const options = { delay: 0, minDuration: 0 };
      expect(await rejectionOf(loading.during(Promise.reject('no'), options))).to.equal('no');
      expect(await rejectionOf(loading.during(() => JSON.parse('{'), options))).to.be.instanceOf(SyntaxError);
      expect($('app-loader')).to.be.null;
      expect(isScrollLocked()).to.be.false;
    });
  });

  it('has no element while it is delayed', async () => {
    const clock = fakeClock();
    const job = loading({ delay: 20 });
    expect(job.element).to.be.null;
    await clock.advance(20);
    expect(job.element).to.equal($('app-loader'));
  });
});
