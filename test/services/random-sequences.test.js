import fc from 'fast-check';
import { closeAll, confirm, loading, toast } from 'vue-element-bridge';
import {
  $$,
  afterTest,
  expect,
  fakeClock,
  focused,
  isScrollLocked,
  page,
  settle,
  swapBody,
  textOf,
} from '../support/index.js';
import { watchResources } from '../support/resources.js';

const SHOWN_AT_ONCE = 5;

/** What the contract says that the page shows, with no DOM behind it. */
class Model {
  calls = [];

  live(kind) {
    return this.calls.filter((call) => !call.hasEnded && (!kind || call.kind === kind));
  }

  advance(milliseconds) {
    for (let left = milliseconds; left > 0; left -= 50) {
      for (const call of this.live('toast').slice(0, SHOWN_AT_ONCE))
        if (call.time && !(call.time -= 50)) call.hasEnded = true;
      for (const call of [...this.live('page'), ...this.live('target')]) {
        call.time = Math.max(0, call.time - 50);
        call.hasEnded = !call.time && call.isOrphan;
      }
    }
  }

  /** Loaders end with the element that shows them. Delayed ones have none, but a target does not come back. */
  swapBody() {
    for (const call of this.live('dialog')) call.hasEnded = true;
    for (const calls of [this.live('page'), this.live('target').filter(({ isOrphan }) => !isOrphan)]) {
      const hasEnded = calls.some(({ time }) => !time);
      for (const call of calls) Object.assign(call, { hasEnded, isOrphan: call.kind === 'target' });
    }
  }

  get expected() {
    const newestDue = (kind) =>
      this.live(kind)
        .filter(({ time }) => !time)
        .slice(-1);
    const texts = (calls) => calls.map(({ text }) => text);
    return {
      toasts: texts(this.live('toast').slice(0, SHOWN_AT_ONCE)),
      page: texts(newestDue('page')),
      target: texts(newestDue('target')),
      dialogs: this.live('dialog').length,
      isLocked: !!(newestDue('page').length || this.live('dialog').length),
      isInert: !!newestDue('target').length,
    };
  }
}

const observed = () => ({
  toasts: $$('app-toast').map(textOf),
  page: $$('app-loader[covers=page]').map(({ text }) => text),
  target: $$('app-loader[covers=target]').map(({ text }) => text),
  dialogs: $$('app-dialog').length,
  isLocked: isScrollLocked(),
  isInert: !!$$('[inert]').length,
});

const show = {
  toast: (text, duration) => toast(text, { duration }),
  page: (text, delay) => loading({ text, delay }),
  target: (text, delay) => loading({ text, delay, target: 'main' }),
  dialog: (text) => confirm(text),
};

const time = fc.constantFrom(0, 50, 200, 1000);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(
      fc.constant('show'),
      fc.constantFrom('toast', 'toast', 'toast', 'page', 'target', 'dialog'),
      time,
    ),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('update', 'close'), fc.nat(20)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('advance'), time) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('toggleModal', 'toggleModal', 'swapBody')) },
);

function newBody() {
  swapBody();
  page('<main>Content</main><dialog id="own"><button>Inside</button></dialog>');
}

describe('random sequences of calls', () => {
  it('match the model, and leave nothing behind', async function () {
    this.timeout(120_000);
    afterTest(swapBody);
    // Once, so that what Vue itself sets up on first use is not counted.
    toast('Warm').close();
    confirm('Warm');
    await settle();
    closeAll();
    const clock = fakeClock();
    const resources = watchResources();

    async function run(steps) {
      const model = new Model();
      newBody();
      const actions = {
        show(kind, milliseconds) {
          const call = { kind, text: `call ${model.calls.length}`, time: milliseconds, resolutions: 0 };
          call.handle = show[kind](call.text, milliseconds);
          call.handle.closed.then(() => call.resolutions++);
          model.calls.push(call);
        },
        update(index) {
          const call = model.calls[index % model.calls.length];
          if (!call) return;
          call.text += '+';
          call.handle.update(
            call.kind === 'toast' || call.kind === 'dialog' ? { message: call.text } : { text: call.text },
          );
        },
        close(index) {
          const call = model.calls[index % model.calls.length];
          if (!call) return;
          call.hasEnded = true;
          call.handle.close();
        },
        advance(milliseconds) {
          model.advance(milliseconds);
          return clock.advance(milliseconds);
        },
        toggleModal() {
          const own = document.getElementById('own');
          if (own.open) own.close();
          else own.showModal();
        },
        swapBody() {
          model.swapBody();
          newBody();
        },
      };

      try {
        for (const [name, ...args] of steps) {
          await actions[name](...args);
          await settle();
          expect(observed()).to.eql(model.expected);
          expect(model.calls.map(({ resolutions }) => resolutions)).to.eql(
            model.calls.map(({ hasEnded }) => (hasEnded ? 1 : 0)),
          );
        }
      } finally {
        closeAll();
        document.getElementById('own').close();
        await settle();
      }
      expect(model.calls.every(({ resolutions }) => resolutions === 1)).to.be.true;
      expect(observed()).to.eql(new Model().expected);
      expect(
        $$('body *')
          .map(({ localName }) => localName)
          .filter((name) => name !== 'app-toast-region'),
      ).to.eql(['main', 'dialog', 'button']);
      expect({ timers: clock.countTimers(), ...resources() }).to.eql({
        timers: 0,
        frames: 0,
        listeners: 0,
        observers: 0,
      });
      expect(focused().isConnected).to.be.true;
    }

    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 40, size: 'max' }), run), {
      seed: 20261220,
      includeErrorInReport: true,
      numRuns: 60,
    });
  });
});
