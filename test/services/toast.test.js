import {
  $,
  $$,
  boxOf,
  click,
  expect,
  fakeClock,
  inside,
  part,
  PENDING,
  rejectionOf,
  settle,
  spy,
  stateOf,
  stillness,
  takeErrors,
  takeWarnings,
} from '../support/index.js';
import * as library from 'vue-element-bridge';
import { resetServices, shown } from '../support/services.js';

const { closeAll, configure, html, toast } = library;
resetServices(library);

describe('toast', () => {
  it('has its live region in the page before the first text, and repeats that text for screen readers', async () => {
    const clock = fakeClock();
    const { element } = toast('First');
    const region = element.closest('[aria-live=polite]');
    expect(region.isConnected).to.be.true;
    expect(element.shadowRoot.textContent).to.equal('');
    await settle();
    const first = part(element, 'message');
    await clock.advance(100);
    expect(part(element, 'message')).not.to.equal(first);

    const later = toast('Later').element;
    await settle();
    const once = part(later, 'message');
    await clock.advance(100);
    expect(part(later, 'message') === once).to.be.true;
  });

  it('returns with its state applied, and leaves the DOM after 4 seconds', async () => {
    const clock = fakeClock();
    const handle = toast('Hi');
    expect(handle.element).to.include({ localName: 'app-toast', message: 'Hi', isConnected: true });
    await clock.advance(3999);
    expect(await shown('toast')).to.eql(['Hi']);
    await clock.advance(1);
    expect(await shown('toast')).to.eql([]);
    expect(await handle.closed).to.equal('timeout');
    expect(handle.element).to.be.null;
  });

  for (const duration of [0, Infinity, 2 ** 31, 2 ** 40]) {
    it(`stays with a duration of ${duration}`, async () => {
      const clock = fakeClock();
      toast('Stay', { duration });
      await clock.advance(1e9);
      expect(await shown('toast')).to.eql(['Stay']);
    });
  }

  it('has an icon for each type, announces errors assertively, and keeps a loading toast', async () => {
    const clock = fakeClock();
    const types = ['success', 'error', 'warning', 'info', 'loading'];
    const elements = types.map((type) => toast[type](type).element);
    await settle();
    expect(elements.map((each) => each.getAttribute('type'))).to.eql(types);
    expect(new Set(elements.map((each) => inside(each, '[part=icon] path').getAttribute('d'))).size).to.equal(
      5,
    );
    expect(elements.map((each) => !!inside(each, '[role=alert]'))).to.eql([false, true, false, false, false]);
    await clock.advance(1e6);
    expect(await shown('toast')).to.eql(['loading']);
  });

  for (const position of ['top', 'bottom'].flatMap((edge) =>
    ['start', 'center', 'end'].map((side) => `${edge}-${side}`),
  )) {
    it(`shows at ${position}`, async () => {
      const { element } = toast('Here', { position: position === 'bottom-center' ? undefined : position });
      await stillness();
      const { left, right, top } = boxOf(element);
      const lean = left - (document.documentElement.clientWidth - right);
      const side = Math.abs(lean) < 2 ? 'center' : lean < 0 ? 'start' : 'end';
      expect(`${top < innerHeight / 2 ? 'top' : 'bottom'}-${side}`).to.equal(position);
    });
  }

  describe('content', () => {
    it('keeps text as text, and shows numbers, titles and the message of an Error', async () => {
      const markup = '<img src=x onerror=alert(1)>';
      toast(markup);
      toast(0);
      toast(new RangeError('Too far'), { title: '<b>Oops</b>' });
      expect(await shown('toast')).to.eql([markup, '0', '<b>Oops</b> Too far']);
      expect($$('app-toast').some((each) => inside(each, 'img, b') ?? each.firstElementChild)).to.be.false;
    });

    it('shows the very node that it is given, and escapes the values of a template', async () => {
      const node = document.createElement('em');
      expect(toast(node).element.contains(node)).to.be.true;
      const handle = toast(html`<b>${'<i>Ann</i>'}</b> joined`);
      expect(handle.element.querySelector('b').textContent).to.equal('<i>Ann</i>');
      handle.update({ message: 'Plain again' });
      expect((await shown('toast'))[1]).to.equal('Plain again');
    });

    it('shows nothing for an empty message, and warns', async () => {
      const handles = ['', null, undefined].map((message) => toast(message));
      expect(await Promise.all(handles.map(({ closed }) => closed))).to.eql(['close', 'close', 'close']);
      expect(await shown('toast')).to.eql([]);
      expect(takeWarnings()).to.have.length(1).and.match(/empty/);
    });

    it('cuts text at 10,000 characters, never inside one, with one warning', () => {
      expect(toast('a'.repeat(20_000)).element.message).to.have.length(10_000);
      expect(toast(`${'a'.repeat(9999)}😀`).element.message).to.equal('a'.repeat(9999));
      expect(takeWarnings()).to.have.length(1);
    });
  });

  describe('handle', () => {
    it('merges updates, closes once, and ignores updates afterwards', async () => {
      const handle = toast('One', { title: 'Title' });
      handle.update({ message: 'Two' });
      expect(await shown('toast')).to.eql(['Title Two']);
      handle.close();
      handle.close();
      handle.update({ message: 'Three', position: 'nowhere' });
      expect(await handle.closed).to.equal('close');
      expect(await shown('toast')).to.eql([]);
    });

    it('closes when another script removes the element', async () => {
      const handle = toast('Hi');
      handle.element.remove();
      expect(await handle.closed).to.equal('close');
    });

    it('updates the toast with a live id, and restarts its timer', async () => {
      const clock = fakeClock();
      const first = toast.error('Failed', { id: 'save' });
      await clock.advance(3000);
      expect(toast('Saved', { id: 'save' })).to.equal(first);
      await clock.advance(3999);
      expect(await shown('toast')).to.eql(['Saved']);
      expect(first.element.type).to.equal('default');
      await clock.advance(1);
      expect(toast('Again', { id: 'save' })).not.to.equal(first);
    });
  });

  describe('buttons', () => {
    it('dismisses by its close button, which a toast that is not dismissible lacks', async () => {
      const fixed = toast('Fixed', { dismissible: false });
      const handle = toast('Hi');
      await settle();
      expect(part(fixed.element, 'close')).to.be.null;
      await click(part(handle.element, 'close'));
      expect(await stateOf(handle.closed)).to.equal('dismiss');
    });

    it('runs its action, which may reuse the id', async () => {
      const onClick = spy(() => toast('Undone', { id: 1 }));
      const handle = toast('Deleted', { id: 1, action: { label: 'Undo', onClick } });
      await settle();
      await click(part(handle.element, 'action'));
      expect(await handle.closed).to.equal('action');
      expect(onClick.calls).to.have.length(1);
      expect(await shown('toast')).to.eql(['Undone']);
    });

    it('reports an action that throws, and still closes', async () => {
      const handle = toast('Deleted', { action: { label: 'Undo', onClick: () => JSON.parse('{') } });
      await settle();
      await click(part(handle.element, 'action'));
      expect(takeErrors()).to.have.length(1);
      expect(await shown('toast')).to.eql([]);
    });
  });

  describe('queue', () => {
    it('shows five, and keeps the rest in order with their timers not running', async () => {
      const clock = fakeClock();
      const handles = [1, 2, 3, 4, 5, 6, 7].map((number) => toast(number));
      expect(handles[5].element).to.be.null;
      handles[5].update({ message: 'six' });
      await clock.advance(4000);
      expect(await shown('toast')).to.eql(['six', '7']);
      await clock.advance(3999);
      expect(await stateOf(handles[6].closed)).to.equal(PENDING);
      await clock.advance(1);
      expect(await shown('toast')).to.eql([]);
    });

    it('takes its defaults and max from configure', async () => {
      const clock = fakeClock();
      configure({ toast: { max: 1, duration: 100, position: 'top-end', dismissible: false } });
      expect(toast('a').element).to.include({ slot: 'top-end', dismissible: false });
      toast('b');
      expect(await shown('toast')).to.eql(['a']);
      configure({ toast: { max: 2 } });
      expect(await shown('toast')).to.eql(['a', 'b']);
      await clock.advance(100);
      expect(await shown('toast')).to.eql([]);
    });

    it('dismisses one by id, or all with the queued ones', async () => {
      const handles = [0, 1, 2, 3, 4, 5, 6].map((id) => toast(id, { id }));
      toast.dismiss(0);
      toast.dismiss('unknown');
      expect(await shown('toast')).to.eql(['1', '2', '3', '4', '5']);
      toast.dismiss();
      expect($('app-toast')).to.be.null;
      expect(await Promise.all(handles.map(({ closed }) => closed))).to.eql(Array(7).fill('dismiss'));
    });

    it('keeps a burst of 100,000 to five elements and 1,000 waiting, with one warning', async () => {
      const handles = Array.from({ length: 100_000 }, (_, index) => toast(index));
      expect($$('app-toast')).to.have.length(5);
      expect(takeWarnings()).to.have.length(1);
      closeAll();
      const results = await Promise.all(handles.map(({ closed }) => closed));
      expect(results.lastIndexOf('close')).to.equal(1004);
      expect(results.filter((result) => result === 'overflow')).to.have.length(98_995);
    });
  });

  describe('promise', () => {
    const messages = {
      loading: 'Saving',
      success: (value) => `Saved ${value}`,
      error: (reason) => `No: ${reason}`,
    };

    it('follows the work to success, and only then starts the timer', async () => {
      const clock = fakeClock();
      const work = Promise.withResolvers();
      const result = toast.promise(work.promise, messages, { duration: 500 });
      await clock.advance(10_000);
      expect(await shown('toast')).to.eql(['Saving']);
      work.resolve(3);
      expect(await result).to.equal(3);
      expect(await shown('toast')).to.eql(['Saved 3']);
      expect($('app-toast').type).to.equal('success');
      await clock.advance(500);
      expect(await shown('toast')).to.eql([]);
    });

    it('rejects as the work does, without an unhandled rejection if nobody asks', async () => {
      expect(await rejectionOf(toast.promise(Promise.reject('disk'), messages))).to.equal('disk');
      toast.promise(() => Promise.reject(new Error('Offline')), { loading: 'Saving' });
      expect(await shown('toast')).to.eql(['No: disk', 'Offline']);
      expect($$('app-toast').map(({ type }) => type)).to.eql(['error', 'error']);
    });

    it('leaves no spinner when a message is missing or throws', async () => {
      await toast.promise(Promise.resolve(1), { loading: 'Saving' });
      expect(
        await toast.promise(Promise.resolve(2), { loading: 'Saving', success: () => JSON.parse('{') }),
      ).to.equal(2);
      expect(await shown('toast')).to.eql([]);
      expect(takeErrors()).to.have.length(1);
    });
  });
});
