import * as library from 'vue-element-bridge';
import { answer } from 'vue-element-bridge/testing';
import {
  $,
  $$,
  click,
  expect,
  part,
  PENDING,
  settle,
  spy,
  stateOf,
  takeErrors,
  type,
  press,
  until,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';
import { kit } from '../support/vue3.js';

const { alert, choose, closeAll, configure, confirm, prompt, toast } = library;
resetServices(library);

const MESSAGES = { loading: 'Saving', success: 'Saved', error: 'Failed' };

function startSaves(count, options) {
  const saves = Array.from({ length: count }, () => Promise.withResolvers());
  for (const { promise } of saves) toast.promise(promise, MESSAGES, options);
  return saves;
}

/** A component that `remove` destroys. */
function mountCaller() {
  const app = kit.createApp();
  app.target.use(kit.bridge);
  const root = app.mount({
    data: () => ({ there: true }),
    components: { Row: { template: '<p></p>' } },
    template: '<Row v-if="there" ref="row" />',
  });
  return { vm: root.$refs.row, remove: () => ((root.there = false), settle()) };
}

const leaveForCache = () => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));

describe('toast.promise', () => {
  for (const [how, close] of Object.entries({
    dismissed: () => toast.dismiss(),
    'closed with all': closeAll,
  })) {
    it(`shows a failure after its loading toast was ${how}`, async () => {
      const [save] = startSaves(1);
      close();
      save.reject(new Error('Disk'));
      expect(await shown('toast')).to.eql(['Failed']);
    });
  }

  for (const options of [{ group: true }, { id: 'save' }, { id: 'save', group: true }]) {
    it(`shows each outcome of two calls with ${JSON.stringify(options)}`, async () => {
      const [first, second] = startSaves(2, options);
      first.reject(new Error('Disk'));
      await settle();
      second.resolve();
      expect(await shown('toast')).to.have.members(['Failed', 'Saved']);
    });
  }

  it('groups outcomes that are the same', async () => {
    for (const save of startSaves(2, { group: true })) save.resolve();
    expect(await shown('toast')).to.eql(['Saved ×2']);
  });

  for (const error of [undefined, (reason) => reason.message]) {
    it(`leaves a failure that it cannot show unhandled, ${error ? 'with' : 'without'} an error function`, async () => {
      toast.promise(Promise.reject(404n), { loading: 'Saving', error });
      const errors = [];
      await until(() => errors.push(...takeErrors()));
      expect(errors).to.include('404');
    });
  }

  it('leaves an error that another call has shown under its id', async () => {
    const [save] = startSaves(1, { id: 1 });
    toast.error('Offline', { id: 1 });
    save.resolve();
    expect(await shown('toast')).to.eql(['Offline', 'Saved']);
  });

  it('keeps a queued failure from a later call with its id', async () => {
    configure({ toast: { max: 1 } });
    const first = toast('First');
    startSaves(1, { id: 1 })[0].reject(new Error('Disk'));
    await settle();
    startSaves(1, { id: 1 })[0].resolve();
    await settle();
    first.close();
    expect(await shown('toast')).to.eql(['Failed']);
  });

  it('shows a failure now, even with nextPage', async () => {
    startSaves(1, { nextPage: true })[0].reject(new Error('Disk'));
    expect(await shown('toast')).to.eql(['Failed']);
  });

  it('closes its loading toast when the page goes into the back-forward cache', async () => {
    startSaves(1);
    toast('Stays');
    leaveForCache();
    expect(await shown('toast')).to.eql(['Stays']);
  });
});

describe('grouped toasts', () => {
  it('run the action of each call, newest first', async () => {
    const undone = [];
    for (const row of [1, 2, 3])
      toast('Deleted', { group: true, action: { label: 'Undo', onClick: () => undone.push(row) } });
    await settle();
    await click(part($('app-toast'), 'action'));
    expect(undone).to.eql([3, 2, 1]);
  });

  it('stay apart where their actions differ', async () => {
    for (const label of ['Undo', 'Retry']) toast('Deleted', { group: true, action: { label } });
    expect(await shown('toast')).to.eql(['Deleted Undo', 'Deleted Retry']);
  });

  it('do not count a different text under the same id', async () => {
    for (const text of ['Saved', 'Saved', 'Failed']) toast(text, { id: 1, group: true });
    expect(await shown('toast')).to.eql(['Failed']);
  });

  it('and a countdown can be the default', async () => {
    configure({ toast: { group: true, countdown: true } });
    for (const options of [{}, {}, { group: false, countdown: false }]) toast('Hi', options);
    expect(await shown('toast')).to.eql(['Hi ×2', 'Hi']);
    expect($$('app-toast').map((each) => !!part(each, 'countdown'))).to.eql([true, false]);
  });
});

describe('a dialog that goes while onOk runs', () => {
  it('answers true where onOk destroys the caller', async () => {
    const { vm, remove } = mountCaller();
    const asked = vm.$confirm('Delete?', { onOk: remove });
    await answer(true);
    expect(await stateOf(asked)).to.equal(true);
  });

  for (const [how, end] of Object.entries({
    closeAll,
    'the removal of its element': () => $('app-dialog').remove(),
  })) {
    it(`gives the typed text after ${how}, once onOk has succeeded`, async () => {
      const work = Promise.withResolvers();
      const asked = prompt('Name?', { onOk: () => work.promise });
      await type('Ann');
      await press('Enter');
      end();
      expect([await stateOf(asked), $('app-dialog')]).to.eql([PENDING, null]);
      work.resolve();
      expect(await asked).to.equal('Ann');
    });
  }

  for (const [how, end] of Object.entries({
    'its owner': ({ remove }) => remove(),
    'close()': (_, asked) => asked.close(),
  })) {
    it(`reports a rejection that comes after ${how} has ended it`, async () => {
      const caller = mountCaller();
      const work = Promise.withResolvers();
      const asked = caller.vm.$confirm('Delete?', { onOk: () => work.promise });
      await press('Enter');
      await end(caller, asked);
      work.reject(new Error('Offline'));
      expect([await stateOf(asked), takeErrors()]).to.eql([false, ['Offline']]);
    });
  }

  it('is closed when the page goes into the back-forward cache, where an idle one stays', async () => {
    const idle = confirm('Later?');
    const busy = confirm('Pay?', { onOk: () => new Promise(() => {}) });
    await press('Enter');
    leaveForCache();
    expect([await stateOf(busy), await stateOf(idle)]).to.eql([false, PENDING]);
  });
});

describe('a prompt that is cancelled while validate runs', () => {
  it('never runs onOk', async () => {
    const [check, onOk] = [Promise.withResolvers(), spy()];
    const asked = prompt('Name?', { validate: () => check.promise, onOk });
    await press('Enter', 'Escape');
    check.resolve();
    expect([await stateOf(asked), await stateOf(check.promise), onOk.calls]).to.eql([null, undefined, []]);
  });
});

describe('dialogs with the same id', () => {
  it('show once, and all get the answer', async () => {
    const asked = [1, 2, 3].map(() => confirm('Sign in again?', { id: 'session' }));
    expect(await shown('dialog')).to.have.length(1);
    await answer(true);
    expect(await Promise.all(asked)).to.eql([true, true, true]);
  });

  it('show again once the first has been answered', async () => {
    alert('Over', { id: 1 });
    await answer();
    expect(alert('Over', { id: 1 }).element).to.exist;
  });

  it('run each onOk, and not again one that has succeeded', async () => {
    const results = [false, true];
    const [first, second] = [spy(), spy(() => results.shift())];
    const asked = [first, second].map((onOk) => confirm('Delete?', { id: 1, onOk }));
    await answer(true);
    await answer(true);
    expect([await Promise.all(asked), first.calls.length, second.calls.length]).to.eql([[true, true], 1, 2]);
  });

  it('stay for the others when the first caller has gone', async () => {
    const { vm, remove } = mountCaller();
    const asked = [vm.$confirm('First', { id: 1 }), confirm('Second', { id: 1 })];
    await remove();
    expect(await shown('dialog')).to.eql(['Second Cancel OK']);
    await answer(true);
    expect(await Promise.all(asked)).to.eql([false, true]);
  });

  it('run an onOk again for text that has changed', async () => {
    const save = spy();
    const asked = [save, (text) => text === 'two'].map((onOk) => prompt('Name?', { id: 1, onOk }));
    for (const text of ['one', 'two']) await answer(text);
    expect([await Promise.all(asked), save.calls]).to.eql([
      ['two', 'two'],
      [['one'], ['two']],
    ]);
  });

  it('validate a call that joins while an onOk runs', async () => {
    const [work, onOk] = [Promise.withResolvers(), spy()];
    prompt('Name?', { id: 1, value: 'bad', onOk: () => work.promise });
    await press('Enter');
    const late = prompt('Name?', { id: 1, validate: () => 'Refused', onOk });
    work.resolve();
    expect([await stateOf(late), part(late.element, 'error').textContent, onOk.calls]).to.eql([
      PENDING,
      'Refused',
      [],
    ]);
  });

  it('all get true where an onOk closes the dialog', async () => {
    const asked = [confirm('Sure?', { id: 1, onOk: closeAll }), confirm('Sure?', { id: 1 })];
    await answer(true);
    expect(await Promise.all(asked)).to.eql([true, true]);
  });

  it('must be of one kind', () => {
    alert('Over', { id: 1 });
    expect(() => confirm('Over?', { id: 1 })).to.throw(TypeError, 'belongs to an open alert()');
  });
});

describe('a prompt', () => {
  it('passes minlength, autocapitalize and enterkeyhint to its field', async () => {
    const asked = prompt('Code?', {
      input: { minlength: 3, autocapitalize: 'characters', enterkeyhint: 'send' },
    });
    await type('ab');
    await press('Enter');
    const field = part(asked.element, 'input');
    expect([
      await stateOf(asked),
      field.getAttribute('autocapitalize'),
      field.getAttribute('enterkeyhint'),
    ]).to.eql([PENDING, 'characters', 'send']);
  });

  it('stays open for an Error that validate returns', async () => {
    const asked = prompt('Name?', { validate: () => new Error('Taken') });
    await answer('Ann');
    expect(part(asked.element, 'error').textContent).to.equal('Taken');
  });
});

describe('a choice', () => {
  it("may carry keys of the app's own", async () => {
    const asked = choose('Which?', [{ label: 'One', value: 1, colour: 'red' }]);
    await answer(1);
    expect(await asked).to.equal(1);
  });
});
