// The services' own tests again, with the user's views in place of our look.
import { configure, loading, toast } from 'vue-element-bridge';
import { expect, fakeClock, inside, settle } from '../support/index.js';
import { plainViews } from '../support/plain-views.js';

/** These read the markup of our own look. */
const ABOUT_OUR_LOOK = [
  'has its live region',
  'has an icon for each type',
  'keeps text as text',
  'shows the very node',
  'follows the pointer until',
  'shows its text in a status',
  'repeats its text',
  'shows progress',
];

beforeEach(function () {
  if (ABOUT_OUR_LOOK.some((start) => this.currentTest.title.startsWith(start))) this.skip();
  configure({ views: plainViews });
});

describe('a view is announced', () => {
  const holderOf = (element) => inside(element, 'slot[name=bridge-view]');

  it('assertively for an error', async () => {
    const { element } = toast.error('Failed');
    await settle();
    expect(holderOf(element).closest('[role=alert]')).to.exist;
  });

  it("again once screen readers know a loader's status", async () => {
    const clock = fakeClock();
    const { element } = loading('Saving');
    await settle();
    const first = holderOf(element);
    await clock.advance(100);
    expect([first.isConnected, !!holderOf(element).closest('[role=status]')]).to.eql([false, true]);
  });
});

// The bundler would drop a static import, since the package says that its files have no side effects.
await import('./toast.test.js');
await import('./toast-attention.test.js');
await import('./loading.test.js');
await import('./together.test.js');
