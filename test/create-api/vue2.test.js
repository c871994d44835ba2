import original from 'vue-create-api';
import VueRouter from 'vue-router3';
import Typed from '../fixtures/Typed.vue?vue2';
import { expect, settle } from '../support/index.js';
import { kit } from '../support/vue2.js';
import { beyondSuite } from './beyond.suite.js';
import { documentedSuite } from './documented.suite.js';
import { boxes, dialog, settingFor } from './setting.js';

describe('vue-create-api 0.2.4', () => documentedSuite(kit, original));

describe('createAPI on Vue 2', () => {
  documentedSuite(kit, kit.bridge);
  beyondSuite(kit, Typed);

  it("has the caller's router", async () => {
    kit.vue.default.use(VueRouter);
    const router = new VueRouter({ mode: 'abstract' });
    await router.push('/here');
    const component = dialog({ template: '<p class="box">{{ $route.path }}</p>' });
    settingFor(kit, kit.bridge)({ component, plugins: { router } }).vm.$createDialogBox();
    expect(boxes()).to.eql(['/here']);
  });

  it("keeps the caller's own children in order while thousands of created ones go", () => {
    const { vm, target: Vue } = settingFor(kit, kit.bridge)();
    const addChild = () => new Vue({ parent: vm })._uid;
    const early = vm.$createDialogBox();
    const own = [addChild()];
    const [first, second, ...others] = Array.from({ length: 2100 }, () => vm.$createDialogBox());
    const children = () => vm.$children.map((child) => child._uid);

    first.remove();
    second.$parent.$destroy();
    expect(new Set(children())).to.eql(
      new Set([...own, ...[early, ...others].map((each) => each.$parent._uid)]),
    );
    own.push(addChild());
    for (const instance of [early, ...others]) instance.remove();
    expect([children(), boxes()]).to.eql([own, []]);
  });

  it('cleans up after a component that destroys itself', () => {
    settingFor(kit, kit.bridge)().api.create().$destroy();
    expect(document.querySelector('bridge-host')).to.be.null;
  });

  describe('after $off(), which ends every listener of an instance', () => {
    it('cleans up after a component that destroys itself', () => {
      settingFor(kit, kit.bridge)().api.create().$off().$destroy();
      expect(document.querySelector('bridge-host')).to.be.null;
    });

    it("follows the caller's life", async () => {
      const { vm, app } = settingFor(kit, kit.bridge)();
      vm.$createDialogBox({ title: 'Mine' });
      vm.$off();
      const seen = [];
      for (const change of [{ active: false }, { active: true }, { there: false }]) {
        Object.assign(app, change);
        await settle();
        seen.push(boxes());
      }
      expect(seen).to.eql([[], ['Mine'], []]);
    });
  });

  it("runs a component's own destroyed hook once, and does not pass ours to its next instance", () => {
    const destroyed = [];
    const component = dialog({
      destroyed() {
        destroyed.push(this.title);
      },
    });
    const { api } = settingFor(kit, kit.bridge)({ component });
    const [, second] = ['First', 'Second'].map((title) => api.create({ title }));
    second.$destroy();
    expect([destroyed, boxes()]).to.eql([['Second'], ['First']]);
  });
});
