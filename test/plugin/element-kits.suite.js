// One list of call forms, run on a real Element kit and on ours.
import {
  $,
  $$,
  afterTest,
  click,
  expect,
  mouse,
  nextFrame,
  page,
  part,
  press,
  settle,
  spy,
  stateOf,
  PENDING,
  stillness,
  textOf,
  until,
} from '../support/index.js';

export const visible = (selector) => $$(selector).filter((each) => each.checkVisibility());

/** Their transitions begin a frame or two late. */
export async function rest() {
  for (let round = 0; round < 3; round++) await stillness();
}

export const gone = async (find) => {
  while ([find()].flat().some(Boolean)) await stillness();
};

/** How a test reads and works each side's markup. */
export const THEIRS = {
  notices: () => visible('.el-message, .el-notification'),
  closeOf: (notice) => notice.querySelector('.el-message__closeBtn, .el-notification__closeBtn'),
  box: () => visible('.el-message-box')[0],
  ok: () => visible('.el-message-box__btns .el-button--primary')[0],
  cancel: () => visible('.el-message-box__btns .el-button:not(.el-button--primary)')[0],
  input: () => visible('.el-message-box input, .el-message-box textarea')[0],
  masks: () => visible('.el-loading-mask'),
  panel: () => visible('.el-message-box')[0],
  cross: () => visible('.el-message-box__headerbtn')[0],
  icon: () => visible('.el-message-box__status')[0],
};

const ourPart = (name) => () => [part($('app-dialog'), name)].find((each) => each?.checkVisibility());
export const OURS = {
  notices: () => $$('app-toast'),
  closeOf: (notice) => part(notice, 'close'),
  box: () => $('app-dialog'),
  ok: ourPart('ok'),
  cancel: ourPart('cancel'),
  input: ourPart('input'),
  masks: () => $$('app-loader:not([hidden])'),
  panel: ourPart('dialog'),
  cross: ourPart('close'),
  icon: () => $('app-dialog [slot=bridge-icon] svg'),
};

/** `start` gives a component that has the kit's members, and Vue's `h`. */
export function callForms({ isPlus, ui, start }) {
  let vm, h;
  beforeEach(async () => ({ vm, h } = await start({ template: '<p></p>' })));

  const outcome = (promise) =>
    promise.then(
      (value) => ({ value }),
      (reason) => ({ reason }),
    );
  afterEach(async () => {
    vm.$message.closeAll();
    vm.$notify.closeAll();
    if (ui.box()) vm.$msgbox.close();
    await gone(() => [...ui.notices(), ui.box()]);
  });

  for (const name of ['$message', '$notify']) {
    describe(name, () => {
      it('takes text, options and vnodes, and HTML only where it is told to', async () => {
        vm[name]({ message: '<b>Text</b>' });
        vm[name].success('Short');
        vm[name].error({ message: h('i', 'Node'), customClass: 'mine', offset: 50 });
        vm[name].warning({ message: '<b>Bold</b>', dangerouslyUseHTMLString: true });
        await rest();
        expect(ui.notices().map(textOf)).to.eql(['<b>Text</b>', 'Short', 'Node', 'Bold']);
        expect(ui.notices()[2].matches('.mine')).to.be.true;
      });

      it('closes by its method, its button and its timer, with one onClose each', async () => {
        const onClose = spy();
        const notice = vm[name]({ message: 'One', duration: 0, onClose });
        await rest();
        expect(!!ui.closeOf(ui.notices()[0])).to.equal(name === '$notify');
        notice.close();
        await gone(ui.notices);
        vm[name]({ message: 'Two', duration: 0, showClose: true, onClose });
        await rest();
        await click(ui.closeOf(ui.notices()[0]));
        await gone(ui.notices);
        await mouse('move', [0, 0]);
        vm[name]({ message: 'Three', duration: 200, onClose });
        await until(() => onClose.calls.length === 3);
        await gone(ui.notices);
        expect(onClose.calls).to.have.length(3);
      });
    });
  }

  it('$notify has a title, a corner and onClick, and outlives $message.closeAll', async () => {
    const onClick = spy();
    vm.$notify({ title: 'Title', message: 'Text', position: 'bottom-left', onClick });
    vm.$message('Other');
    await rest();
    vm.$message.closeAll();
    await gone(() => ui.notices().slice(1));
    const [notice] = ui.notices();
    await click(notice);
    const { left, top } = notice.getBoundingClientRect();
    expect([textOf(notice), onClick.calls.length, left < 100, top > innerHeight / 2]).to.eql([
      'Title Text',
      1,
      true,
      true,
    ]);
  });

  if (isPlus) {
    it('$message groups, takes a function and an icon, and closes by type and by placement', async () => {
      const first = vm.$message({ message: 'Same', grouping: true });
      expect(vm.$message({ message: 'Same', grouping: true })).to.equal(first);
      vm.$message.error({ message: () => h('b', 'Drawn'), icon: { render: () => h('u', '!') } });
      vm.$message.primary({ message: 'Low', placement: 'bottom' });
      await rest();
      expect(ui.notices().map(textOf).join()).to.match(/^(2 Same|Same ×2),! Drawn,Low$/);
      vm.$message.closeAll('error');
      vm.$message.closeAllByPlacement('bottom');
      await gone(() => ui.notices().slice(1));
      expect(textOf(ui.notices()[0])).to.include('Same');
    });

    it('$message closes a group by the type of its latest call', async () => {
      vm.$message.info({ message: 'Same', grouping: true, duration: 0 });
      vm.$message.error({ message: 'Same', grouping: true });
      await rest();
      vm.$message.closeAll('info');
      vm.$message.closeAll('unknown');
      await rest();
      expect(ui.notices()).to.have.length(1);
      vm.$message.closeAll('error');
      await gone(ui.notices);
    });
  }

  describe('a message box', () => {
    const [ok, cancel] = [() => click(ui.ok()), () => click(ui.cancel())];
    const [escape, backdrop] = [() => press('Escape'), () => mouse('click', [3, 3])];
    const typed =
      (...keys) =>
      async () => (ui.input().focus(), press(...keys));
    const distinct = { distinguishCancelAndClose: true };
    const entered = (value) => ({ value: { value, action: 'confirm' } });

    const forms = {
      confirms: [() => vm.$confirm('Sure?', 'Title', { type: 'warning' }), [ok], { value: 'confirm' }],
      cancels: [() => vm.$confirm('Sure?'), [cancel], { reason: 'cancel' }],
      'cancels on Escape': [() => vm.$confirm('Sure?'), [escape], { reason: isPlus ? 'cancel' : 'close' }],
      'cancels on the backdrop': [() => vm.$confirm('Sure?'), [backdrop], { reason: 'cancel' }],
      'tells a close by Escape': [() => vm.$confirm('Sure?', distinct), [escape], { reason: 'close' }],
      'tells a close by the backdrop': [
        () => vm.$confirm('Sure?', distinct),
        [backdrop],
        { reason: 'close' },
      ],
      'tells a cancel from a close': [
        () => vm.$confirm('Sure?', '', distinct),
        [cancel],
        { reason: 'cancel' },
      ],
      'may refuse both': [
        () => vm.$confirm('Sure?', { closeOnPressEscape: false, closeOnClickModal: false }),
        [escape, backdrop, ok],
        { value: 'confirm' },
      ],
      'as an alert does': [() => vm.$alert(h('b', 'Done')), [escape, backdrop, ok], { value: 'confirm' }],
      'may be made by $msgbox': [
        () => vm.$msgbox({ message: 'Hi', showCancelButton: true }),
        [cancel],
        { reason: 'cancel' },
      ],
      prompts: [() => vm.$prompt('Name?'), [typed('a'), ok], entered('a')],
      'gives the starting value': [() => vm.$prompt('Name?', { inputValue: 'Ann' }), [ok], entered('Ann')],
      'gives nothing for an untouched field': [() => vm.$prompt('Name?'), [ok], entered(isPlus ? '' : null)],
      'checks a pattern': [
        () => vm.$prompt('Age?', { inputPattern: /^\d$/ }),
        [ok, typed('7'), ok],
        entered('7'),
      ],
      'checks a validator': [
        () => vm.$prompt('Name?', { inputValidator: (text) => text === 'b' }),
        [ok, typed('b'), ok],
        entered('b'),
      ],
    };
    for (const [name, [open, steps, expected]] of Object.entries(forms)) {
      it(name, async () => {
        const result = outcome(open());
        for (const step of steps) await rest().then(step);
        expect(await result).to.eql(expected);
      });
    }

    it('shows its words, its class, its field and its errors', async () => {
      void outcome(
        vm.$prompt('<b>Name?</b>', 'Title', {
          confirmButtonText: 'Go',
          customClass: 'mine',
          inputType: 'password',
          inputPlaceholder: 'Here',
          inputPattern: /x/,
          dangerouslyUseHTMLString: true,
        }),
      );
      await rest();
      await ok();
      expect(textOf(ui.box())).to.equal(
        isPlus ? 'Title Name? Illegal input Cancel Go' : 'Title Name? 输入的数据不合法! 取消 Go',
      );
      expect([ui.input().type, ui.input().placeholder, ui.box().matches('.mine')]).to.eql([
        'password',
        'Here',
        true,
      ]);
    });

    it('may lack either button', async () => {
      void outcome(vm.$confirm('Sure?', { showCancelButton: false }));
      await rest();
      expect([!!ui.ok(), !!ui.cancel()]).to.eql([true, false]);
      vm.$msgbox.close();
      await gone(ui.box);
      void outcome(vm.$confirm('Sure?', { showConfirmButton: false }));
      await rest();
      expect([!!ui.ok(), !!ui.cancel()]).to.eql([false, true]);
    });

    it('waits for beforeClose, which may relabel it', async () => {
      const calls = [];
      function beforeClose(action, instance, done) {
        calls.push({ action, done });
        if (action === 'confirm')
          Object.assign(instance, { confirmButtonLoading: true, confirmButtonText: 'Wait' });
      }
      const result = outcome(vm.$confirm('Sure?', { beforeClose }));
      for (const step of [cancel, escape, ok]) await rest().then(step);
      expect([await stateOf(result), textOf(ui.ok())]).to.eql([PENDING, 'Wait']);
      calls.at(-1).done();
      expect(await result).to.eql({ value: 'confirm' });
      expect(calls.map(({ action }) => action)).to.eql(['cancel', 'close', 'confirm']);
    });

    it('tells a callback in place of the promise', async () => {
      const callback = spy();
      const result = outcome(vm.$prompt('Name?', { callback, inputValue: 'Ann' }));
      await rest().then(cancel);
      await until(() => callback.calls.length);
      const [[first, instance]] = callback.calls;
      expect([first, instance.inputValue, await stateOf(result)]).to.eql([
        isPlus ? { value: 'Ann', action: 'cancel' } : 'cancel',
        'Ann',
        PENDING,
      ]);
    });

    it('closes unsettled by close(), and on a new hash', async () => {
      afterTest(() => history.replaceState(null, '', location.pathname + location.search));
      for (const close of [
        () => vm.$msgbox.close(),
        () => (location.hash = `h${Math.round(performance.now())}`),
      ]) {
        const result = outcome(vm.$confirm('Sure?'));
        await rest();
        close();
        await gone(ui.box);
        expect(await stateOf(result)).to.equal(PENDING);
      }
    });
  });

  describe('loading', () => {
    it('is one over the page, and any number over targets', async () => {
      page('<div id="part" style="height: 80px"></div>');
      const [first, second] = [vm.$loading({ text: 'One', lock: true }), vm.$loading({ text: 'Two' })];
      const overPart = vm.$loading({ target: '#part', text: 'Part', customClass: 'mine' });
      overPart.setText('Changed');
      await rest();
      expect([first === second, ui.masks().map(textOf).sort(), $$('.mine').length]).to.eql([
        true,
        ['Changed', 'One'],
        1,
      ]);
      second.close();
      overPart.close();
      await gone(ui.masks);
    });

    for (const modifiers of ['', '.fullscreen.lock']) {
      it(`follows v-loading${modifiers}, with its text`, async () => {
        const template = `<div style="height: 80px" v-loading${modifiers}="isBusy" element-loading-text="Wait"></div>`;
        const { vm: own } = await start({ template, data: () => ({ isBusy: true }) });
        await rest();
        const [mask] = ui.masks();
        const { height } = (mask.shadowRoot?.querySelector('[part=cover]') ?? mask).getBoundingClientRect();
        expect([textOf(mask), Math.round(height)]).to.eql(['Wait', modifiers ? innerHeight : 80]);
        own.isBusy = false;
        await settle();
        await nextFrame();
        await gone(ui.masks);
      });
    }

    if (isPlus) {
      it('asks beforeClose, and tells closed', async () => {
        const [verdicts, closed] = [[false, true], spy()];
        const mask = vm.$loading({ beforeClose: () => verdicts.shift(), closed });
        await rest();
        mask.close();
        await rest();
        expect(ui.masks()).to.have.length(1);
        mask.close();
        await gone(ui.masks);
        expect(closed.calls).to.have.length(1);
      });
    }
  });
}
