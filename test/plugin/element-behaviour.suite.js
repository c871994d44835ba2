// What an app relies on beyond the everyday calls. Each test runs on a real Element kit and on ours.
import german from 'element-plus/es/locale/lang/de';
import english from 'element-plus/es/locale/lang/en';
import {
  $,
  afterTest,
  click,
  expect,
  focused,
  mouse,
  nextFrame,
  page,
  press,
  settle,
  spy,
  stateOf,
  PENDING,
  textOf,
  until,
} from '../support/index.js';

import { gone, rest, visible } from './element-kits.suite.js';

const middleOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
};
/** By position, so that whatever lies on top gets the click. */
const clickAt = (element) => mouse('click', middleOf(element));

export function kitBehaviour({ isPlus, ui, start }) {
  let vm, h;
  beforeEach(async () => ({ vm, h } = await start({ template: '<p></p>' })));

  const outcome = (promise) => promise.catch((reason) => `rejected: ${reason}`);
  /** The `done` of a `beforeClose`. After that, Element Plus's own `close()` throws. */
  let finish;
  afterEach(async () => {
    if (finish && ui.box()) await (finish(), gone(ui.box));
    finish = undefined;
    vm.$message.closeAll();
    vm.$notify.closeAll();
    if (ui.box()) vm.$msgbox.close();
    await gone(() => [...ui.notices(), ui.box(), ...ui.masks()]);
    // Element UI's backdrop stays for a while, and would take the next test's click.
    $('.v-modal')?.remove();
  });

  /** Element UI keeps one instance for all boxes, so what a test writes to it would last. */
  const writeTo = (instance, values) => {
    const before = Object.fromEntries(Object.keys(values).map((name) => [name, instance[name]]));
    afterTest(() => Object.assign(instance, before));
    Object.assign(instance, values);
  };

  /** Opens a box around a component. Returns that component, and the box's result. */
  async function boxAround(template, data, options) {
    let inner;
    const mounted = function () {
      inner = this;
    };
    const result = outcome(
      vm.$confirm(h({ template, data: () => data, mounted }, { key: template }), 'Title', options),
    );
    await rest();
    return { inner, result };
  }

  describe('what opens from a box', () => {
    it('a select takes a click', async () => {
      const { inner, result } = await boxAround(
        '<el-select v-model="size"><el-option value="S" /><el-option value="M" /><el-option value="L" /></el-select>',
        { size: '' },
      );
      await clickAt(visible('.el-select')[0]);
      await rest();
      await clickAt(visible('.el-select-dropdown__item')[2]);
      await rest();
      expect([inner.size, await stateOf(result)]).to.eql(['L', PENDING]);
    });

    it('a date picker takes a click', async () => {
      const { inner, result } = await boxAround('<el-date-picker v-model="day" />', { day: '' });
      await clickAt(visible('.el-date-editor')[0]);
      await rest();
      await until(() => visible('td.available').length);
      await rest();
      await clickAt(visible('td.available')[10]);
      await rest();
      expect([inner.day.getDate(), await stateOf(result)]).to.eql([11, PENDING]);
    });

    it('a tooltip lies on top', async () => {
      await boxAround('<el-tooltip content="Tip" popper-class="tip"><b>Here</b></el-tooltip>', {});
      await mouse('move', middleOf(visible('b.el-tooltip, b.el-tooltip__trigger')[0]));
      await until(() => visible('.tip').length);
      await rest();
      expect(visible('.tip')[0].contains(document.elementFromPoint(...middleOf(visible('.tip')[0])))).to.be
        .true;
    });

    const dialog = `<el-dialog ${isPlus ? 'v-model' : ':visible.sync'}="isOpen" append-to-body><input id="deep" type="checkbox" /></el-dialog>`;

    it('a dialog takes a click, and Escape closes it alone', async () => {
      const { inner, result } = await boxAround(`<div>${dialog}</div>`, { isOpen: false });
      inner.isOpen = true;
      await rest();
      const [field] = visible('#deep');
      await clickAt(field);
      const isChecked = field.checked;
      await press('Escape');
      await gone(() => visible('#deep'));
      expect([isChecked, await stateOf(result)]).to.eql([true, PENDING]);
    });

    it('a box over a dialog takes the keyboard, and Escape closes it alone', async () => {
      const { vm: own } = await start({ template: `<div>${dialog}</div>`, data: () => ({ isOpen: true }) });
      await rest();
      const result = outcome(vm.$prompt('Name?'));
      await rest();
      await until(() => focused() === ui.input());
      await press('a', 'b');
      await rest();
      expect([ui.input().value, focused() === ui.input()]).to.eql(['ab', true]);
      await press('Escape');
      await result;
      await gone(ui.box);
      expect(own.isOpen).to.be.true;
      own.isOpen = false;
      await gone(() => visible('#deep'));
    });

    it('a mask over the page stops a second click on OK', async () => {
      const masks = [];
      const beforeClose = (_, __, done) => masks.push(vm.$loading()) && (finish = done);
      void outcome(vm.$confirm('Sure?', { beforeClose }));
      for (let round = 0; round < 2; round++) await rest().then(() => clickAt(ui.ok()));
      masks[0].close();
      expect(masks).to.have.length(1);
    });
  });

  describe('a box', () => {
    /** Opens a box whose `beforeClose` writes `values` after an `await`, and presses OK. */
    async function pressOkAndWrite(values, open = vm.$confirm) {
      const actions = [];
      async function beforeClose(action, instance, done) {
        actions.push(action);
        finish = done;
        await settle();
        if (action === 'confirm') writeTo(instance, values);
        else done();
      }
      const result = outcome(open('Sure?', { beforeClose }));
      await rest();
      await clickAt(ui.ok());
      await rest();
      return { actions, result };
    }

    it('ignores OK while it is loading, and still cancels', async () => {
      const { actions, result } = await pressOkAndWrite({ confirmButtonLoading: true });
      await clickAt(ui.ok());
      await clickAt(ui.cancel());
      expect([await result, actions]).to.eql(['rejected: cancel', ['confirm', 'cancel']]);
    });

    it('ignores Cancel while that is loading', async () => {
      const { actions } = await pressOkAndWrite({ cancelButtonLoading: true });
      await clickAt(ui.cancel());
      expect(actions).to.eql(['confirm']);
    });

    if (isPlus) {
      it('ignores OK while it is disabled', async () => {
        const { actions } = await pressOkAndWrite({ confirmButtonDisabled: true });
        await clickAt(ui.ok());
        expect(actions).to.eql(['confirm']);
      });
    }

    it('shows editorErrorMessage', async () => {
      await pressOkAndWrite({ editorErrorMessage: 'Taken' }, vm.$prompt);
      expect(textOf(ui.box())).to.include('Taken');
    });

    it('shows a new inputValue', async () => {
      await pressOkAndWrite({ inputValue: 'Ann' }, vm.$prompt);
      expect(ui.input().value).to.equal('Ann');
    });

    it('adds to a starting value, and starts a new line in a textarea', async () => {
      void outcome(vm.$prompt('Text?', { inputType: 'textarea', inputValue: 'a' }));
      await rest();
      await until(() => focused() === ui.input());
      await press('End', 'Enter', 'b');
      expect(ui.input().value).to.equal('a\nb');
    });

    it('validates as the user types', async () => {
      void outcome(vm.$prompt('Age?', { inputPattern: /^\d+$/, inputErrorMessage: 'Digits only' }));
      await rest();
      await clickAt(ui.input());
      await press('x');
      await settle();
      expect(textOf(ui.box())).to.include('Digits only');
    });

    for (const [inputType, inputValue] of [
      ['number', '12.5'],
      ['email', 'ann'],
      ['input', 'a'],
    ]) {
      it(`accepts ${inputValue} as ${inputType}`, async () => {
        const result = outcome(vm.$prompt('Value?', { inputType, inputValue }));
        await rest().then(() => click(ui.ok()));
        expect(await result).to.eql({ value: inputValue, action: 'confirm' });
      });
    }

    it('stays on Back', async () => {
      history.pushState(null, '');
      const result = outcome(vm.$confirm('Sign in again?'));
      await rest();
      await new Promise((resolve) => (addEventListener('popstate', resolve, { once: true }), history.back()));
      await rest().then(() => click(ui.ok()));
      expect(await result).to.equal('confirm');
    });

    it('has a cross, which is a close', async () => {
      const result = outcome(vm.$alert('Done', 'Title', { distinguishCancelAndClose: true }));
      await rest().then(() => click(ui.cross()));
      expect(await result).to.equal('rejected: close');
    });

    it('keeps Tab inside', async () => {
      page('<button id="outside">Outside</button>');
      void outcome(vm.$confirm('Sure?', 'Title'));
      await rest();
      const visited = new Set();
      for (let round = 0; round < 6; round++) visited.add(await press('Tab').then(focused));
      expect([visited.has($('#outside')), visited.has(ui.cancel())]).to.eql([false, true]);
    });

    it('shows the icon of its type', async () => {
      void outcome(vm.$confirm('Sure?', 'Title', { type: 'warning' }));
      await rest();
      expect(getComputedStyle(ui.icon()).color).to.equal('rgb(230, 162, 60)');
    });

    it('takes its width from customClass', async () => {
      page('<style>.wide.wide { width: 600px; max-width: 600px }</style>');
      void outcome(vm.$confirm('Sure?', { customClass: 'wide' }));
      await rest();
      expect(ui.panel().offsetWidth).to.be.within(600, 602);
    });

    if (isPlus) {
      it("has the app's theme", async () => {
        page('<style>:root:root { --el-color-primary: rgb(0, 128, 0) }</style>');
        await mouse('move', [0, 0]);
        void outcome(vm.$confirm('Sure?'));
        await rest();
        expect(getComputedStyle(ui.ok()).backgroundColor).to.equal('rgb(0, 128, 0)');
      });
    } else {
      it('waits for the box before it', async () => {
        const first = outcome(vm.$confirm('First?'));
        await rest();
        void outcome(vm.$confirm('Second?'));
        await rest().then(() => clickAt(ui.ok()));
        expect(await first).to.equal('confirm');
        await until(() => textOf(ui.box() ?? document.head).includes('Second?'));
        await rest();
      });
    }
  });

  describe('a notice', () => {
    it('shows beside five that stay', async () => {
      for (let count = 0; count < 5; count++) vm.$notify({ message: 'Stays', duration: 0 });
      vm.$message.error('Failed');
      await rest();
      expect(ui.notices().map(textOf)).to.include('Failed').and.have.length(6);
    });

    it('shows whatever it is given', async () => {
      for (const given of [['a', 'b'], { code: 1 }, '', { message: 'Late', duration: NaN }])
        vm.$message.error(given);
      await rest();
      expect(ui.notices()).to.have.length(4);
    });

    it('closes on Escape', async () => {
      const onClose = spy();
      vm.$message({ message: 'Stays', duration: 0, onClose });
      await rest();
      await press('Escape');
      await gone(ui.notices);
      expect(onClose.calls).to.have.length(1);
    });

    it('runs out while the pointer is on another', async () => {
      vm.$notify({ message: 'Read', duration: 0 });
      await rest();
      await mouse('move', middleOf(ui.notices()[0]));
      await new Promise((onClose) => vm.$message({ message: 'Short', duration: 50, onClose }));
      await gone(() => ui.notices().slice(1));
      expect(ui.notices().map(textOf)).to.eql(['Read']);
    });
  });

  describe('a mask', () => {
    it('leaves the focus and the keys with a field under it', async () => {
      const onBlur = spy();
      const { vm: own } = await start({
        template:
          '<div v-loading="isBusy"><input id="search" @input="isBusy = !isBusy" @blur="onBlur" /></div>',
        data: () => ({ isBusy: false }),
        methods: { onBlur },
      });
      await click($('#search'));
      for (const key of 'hello') await press(key).then(nextFrame);
      expect([$('#search').value, onBlur.calls.length]).to.eql(['hello', 0]);
      own.isBusy = false;
    });

    it('stops the pointer, has no text, and moves no neighbour', async () => {
      const onClick = spy();
      const { vm: own } = await start({
        template:
          '<div><el-button v-loading="isBusy"><b id="word" @click="onClick">One</b></el-button><el-button id="next">Two</el-button></div>',
        data: () => ({ isBusy: false }),
        methods: { onClick },
      });
      const before = middleOf($('#next'));
      own.isBusy = true;
      await rest();
      await clickAt($('#word'));
      expect([onClick.calls.length, textOf(ui.masks()[0]), middleOf($('#next'))]).to.eql([0, '', before]);
      own.isBusy = false;
    });

    for (const lock of [false, true]) {
      it(`${lock ? 'locks' : 'leaves'} the scrolling with lock: ${lock}`, async () => {
        const mask = vm.$loading({ lock });
        await rest();
        const { overflow } = getComputedStyle(document.body);
        mask.close();
        expect(overflow).to.equal(lock ? 'hidden' : 'visible');
      });
    }
  });

  if (isPlus) {
    it('follows <el-config-provider>', async () => {
      const { vm: own } = await start({
        template: '<el-config-provider :locale="locale" :message="message"><p></p></el-config-provider>',
        data: () => ({ locale: german, message: { max: 1 } }),
      });
      for (const text of ['One', 'Two']) vm.$message(text);
      await rest();
      const count = ui.notices().length;
      void outcome(vm.$confirm('Sicher?'));
      await rest();
      const label = textOf(ui.cancel());
      // The kit keeps the first provider's values for good.
      Object.assign(own, { locale: english, message: { max: undefined } });
      await settle();
      expect([count, label]).to.eql([1, 'Abbrechen']);
    });
  }
}
