import * as library from 'vue-element-bridge';
import { expect, fakeClock, itCollects, nextFrame, page, settle, survivors } from '../support/index.js';
import { watchResources } from '../support/resources.js';
import { resetServices } from '../support/services.js';

const { confirm, create, loading, setHeader, toast } = library;
resetServices(library);

describe('memory', () => {
  itCollects('collects the elements of 10,000 show-and-close cycles', async function () {
    this.timeout(180_000);
    const target = page('<p>Part</p>');
    const calls = [
      () => toast('Hi'),
      () => loading(),
      () => loading({ target }),
      () => confirm('Sure?'),
      () => create('any-card'),
      () => setHeader('Home'),
    ];
    const references = [];
    async function cycle(call) {
      const handle = call();
      references.push(new WeakRef(handle.element));
      await handle.element.updateComplete;
      handle.close();
    }
    for (let index = 0; index < 10_000; index++) {
      await cycle(calls[index % calls.length]);
      if (index % 500 === 0) await settle();
    }
    expect(await survivors(references)).to.equal(0);
  });

  it('runs no timer, frame or observer on an idle page, even with a header', async () => {
    toast('Warm').close();
    await settle();
    const clock = fakeClock();
    const resources = watchResources();
    setHeader('Home');
    toast('Hi');
    await settle();
    expect(resources().observers).to.equal(1);
    await clock.advance(4000);
    await nextFrame();
    expect({ timers: clock.countTimers(), ...resources() }).to.include({
      timers: 0,
      frames: 0,
      observers: 0,
    });
  });
});
