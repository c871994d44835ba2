import ElementPlus from 'element-plus';
import german from 'element-plus/es/locale/lang/de';
import plus, { ElMessage, ElMessageBox } from 'vue-element-bridge/element-plus';
import ui, { Message } from 'vue-element-bridge/element-ui';
import { confirm, toast } from 'vue-element-bridge';
import { answer, reset, shown } from 'vue-element-bridge/testing';
import {
  $,
  $$,
  click,
  engine,
  expect,
  part,
  settle,
  stillness,
  takeWarnings,
  textOf,
} from '../support/index.js';
import { stylesheet } from '../support/kits.js';
import { kit as vue2 } from '../support/vue2.js';
import { kit as vue3 } from '../support/vue3.js';
import { kitBehaviour } from './element-behaviour.suite.js';
import { callForms, OURS, THEIRS } from './element-kits.suite.js';

afterEach(reset);

/** The first suite uses the kit's own components, which need its CSS on both sides. */
function bothSuites(side) {
  const css = side.isPlus ? 'element-plus/dist/index.css' : 'element-ui/lib/theme-chalk/index.css';
  // The kits' own calls only confirm the expected results, which two engines already do. WebKit is slow at it.
  (engine === 'webkit' && side.ui === THEIRS ? describe.skip : describe)('behaviour in an app', () =>
    kitBehaviour({ ...side, start: (component) => stylesheet(css).then(() => side.start(component)) }),
  );
  describe('everyday calls', () => callForms(side));
}

const starter = (kit, plugins, css) => async (component) => {
  if (css) await stylesheet(css);
  const app = kit.createApp();
  for (const plugin of plugins()) app.target.use(...[plugin].flat());
  const vm = app.mount(component);
  return { vm, h: kit.version === 2 ? vm.$createElement : kit.vue.h };
};

describe('Element UI', () => {
  before(async () => {
    // Its build for a script tag, which takes the Vue that it finds there, and installs itself.
    window.Vue = vue2.vue.default;
    const script = Object.assign(document.createElement('script'), {
      src: '/node_modules/element-ui/lib/index.js',
    });
    await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
    delete window.Vue;
  });

  // Its `close()` leaves its backdrop behind, which Element Plus's CSS would draw.
  after(() => $$('.v-modal').forEach((each) => each.remove()));

  describe('itself', () =>
    bothSuites({ ui: THEIRS, start: starter(vue2, () => [], 'element-ui/lib/theme-chalk/index.css') }));
  describe('on ours, installed after it', () => bothSuites({ ui: OURS, start: starter(vue2, () => [ui]) }));
});

describe('Element Plus', () => {
  describe('itself', () =>
    bothSuites({
      isPlus: true,
      ui: THEIRS,
      start: starter(vue3, () => [ElementPlus], 'element-plus/dist/index.css'),
    }));
  describe('on ours, installed after it', () =>
    bothSuites({ isPlus: true, ui: OURS, start: starter(vue3, () => [ElementPlus, plus]) }));
});

describe("the kits' calls on ours", () => {
  it('share one stack', () => {
    Message('Old');
    ElMessage.success('New');
    expect([shown().toasts.map(({ type }) => type), $$('app-toast-region').length]).to.eql([
      ['info', 'success'],
      1,
    ]);
  });

  it('take the names from our plugin, which keeps $bridge, and speak the language that they are given', async () => {
    const i18n = (path) => (path === 'el.messagebox.confirm' ? 'Ja' : undefined);
    const { vm } = await starter(vue3, () => [vue3.bridge, [plus, { locale: german, i18n }]])({
      template: '<p></p>',
    });
    expect([vm.$confirm, vm.$bridge.confirm === vm.$confirm]).to.eql([ElMessageBox.confirm, false]);
    void vm.$confirm('Sicher?');
    await settle();
    expect(textOf($('app-dialog'))).to.equal('Sicher? Abbrechen Ja');
  });

  it('are plugins of their own', async () => {
    const { vm } = await starter(vue3, () => [ElMessage, ElMessageBox])({ template: '<p></p>' });
    expect([vm.$message, vm.$confirm]).to.eql([ElMessage, ElMessageBox.confirm]);
  });

  it('leave our own toasts their five places', () => {
    for (const number of [1, 2, 3, 4, 5, 6]) (ElMessage(`${number}`), toast(`${number}`));
    expect($$('app-toast')).to.have.length(11);
  });

  it('are usable over our own dialog', async () => {
    void confirm('Ours?');
    await settle();
    const result = ElMessageBox.confirm('Theirs?');
    await stillness();
    await click(part($$('app-dialog').at(-1), 'ok'));
    expect(await result).to.equal('confirm');
  });

  it('are answered by /testing', async () => {
    const result = ElMessageBox.prompt('Name?');
    await answer('Ann');
    expect(await result).to.eql({ value: 'Ann', action: 'confirm' });
  });

  it('warn once of an option that has no effect', () => {
    for (let round = 0; round < 2; round++) void ElMessageBox.alert('Hi', { draggable: true });
    expect(takeWarnings()).to.have.length(1);
  });

  it('give a queued message its class when it shows', async () => {
    const first = [1, 2, 3, 4, 5].map((number) => Message(`${number}`));
    Message({ message: 'Late', customClass: 'mine' });
    first[0].close();
    await settle();
    expect($('app-toast.mine').message).to.equal('Late');
  });
});
