import { ElOption, ElSelect } from 'element-plus';
import { createApp, ref } from 'vue';
import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import {
  $,
  afterTest,
  boxOf,
  click,
  expect,
  focused,
  isScrollLocked,
  itOnlyIn,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  record,
  rendered,
  settle,
  stateOf,
  stillness,
  until,
} from '../support/index.js';
import { stylesheet } from '../support/kits.js';
import { resetServices } from '../support/services.js';

resetServices(library);

const isModal = (dialog) => part(dialog, 'dialog').matches(':modal');
const opened = (content = '<input aria-label="Name">') =>
  rendered(`<app-dialog open title="Edit">${content}</app-dialog>`);

describe("<app-dialog>'s cancel event", () => {
  it('refuses every means of closing, however often, and comes before close', async () => {
    const dialog = await opened();
    const events = record(dialog, 'cancel', 'close');
    dialog.oncancel = (event) => event.preventDefault();
    await press('Escape', 'Escape', 'Escape');
    await click(part(dialog, 'close'));
    focused().blur();
    await press('Escape');
    // What a phone's second back gesture does.
    part(dialog, 'dialog').close();
    await until(() => isModal(dialog));
    expect([dialog.open, events.length]).to.eql([true, 6]);
    dialog.oncancel = null;
    await press('Escape');
    expect([dialog.open, ...events.slice(6).map(({ type }) => type)]).to.eql([false, 'cancel', 'close']);
  });

  it('may ask first, with a dialog of its own', async () => {
    const dialog = await opened();
    let asked;
    dialog.oncancel = (event) => {
      event.preventDefault();
      asked = library.confirm('Discard?');
    };
    await press('Escape');
    expect(await stateOf(asked)).to.equal(PENDING);
    await press('Escape');
    expect([await stateOf(asked), isModal(dialog)]).to.eql([false, true]);
  });

  it("is fired for neither the page's own closing nor a file picker's", async () => {
    const dialog = await opened('<input type="file" aria-label="Photo">');
    const events = record(dialog, 'cancel', 'close');
    await nextFrame();
    dialog.firstChild.dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(dialog.open).to.be.true;
    dialog.open = false;
    await nextFrame();
    expect(events.length).to.equal(0);
  });
});

describe('Escape in <app-dialog>', () => {
  it("closes a popover in a child's shadow root first", async () => {
    const dialog = await opened('<div></div>');
    const root = dialog.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<button popovertarget="menu">Menu</button><div id="menu" popover>Items</div>';
    await click(root.firstChild);
    await press('Escape');
    expect([root.lastChild.matches(':popover-open'), dialog.open]).to.eql([false, true]);
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  itOnlyIn(['chromium'], 'only Chromium styles a select')('closes a styled select first', async () => {
    page('<style>select, ::picker(select) { appearance: base-select }</style>');
    const dialog = await opened('<select aria-label="Size"><option>S</option><option>M</option></select>');
    await click(dialog.firstChild);
    expect(dialog.firstChild.matches(':open')).to.be.true;
    await press('Escape');
    expect([dialog.firstChild.matches(':open'), dialog.open]).to.eql([false, true]);
  });
});

describe('an open <app-dialog> that the page hides', () => {
  it('blocks nothing until it shows again', async () => {
    const holder = await rendered('<div hidden><app-dialog open>Text</app-dialog></div>');
    const dialog = holder.firstChild;
    for (const hidden of [false, true, false]) {
      expect([isModal(dialog), isScrollLocked(), dialog.open]).to.eql([hidden, hidden, true]);
      holder.hidden = hidden;
      await until(() => isModal(dialog) !== hidden);
    }
  });
});

describe("the docs' recipe for <el-select> in <app-dialog>", () => {
  it('leaves the list usable and unclipped', async () => {
    await stylesheet('element-plus/dist/index.css');
    const size = ref('');
    const app = createApp({
      components: { ElSelect, ElOption },
      setup: () => ({ size }),
      template: `<app-dialog open title="Size">
        <el-select v-model="size" :teleported="false" :popper-options="{ strategy: 'fixed' }">
          <el-option v-for="each in 'ABCDE'" :key="each" :value="each" />
        </el-select>
      </app-dialog>`,
    });
    app.use(library.default).mount(page('<div></div>'));
    afterTest(() => app.unmount());
    const last = () => $('.el-select-dropdown__item:last-child');
    async function openList() {
      await click($('.el-select__wrapper'));
      await until(() => last().checkVisibility());
      for (let round = 0; round < 3; round++) await stillness();
    }

    await openList();
    await press('Escape');
    await until(() => !last().checkVisibility());
    await openList();
    expect(boxOf(last()).top).to.be.above(boxOf(part($('app-dialog'), 'dialog')).bottom);
    await click(last());
    await settle();
    expect([size.value, $('app-dialog').open]).to.eql(['E', true]);
  });
});
