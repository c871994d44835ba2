import original from 'vue-create-api';
import VueRouter from 'vue-router3';
import Typed from '../fixtures/Typed.vue?vue2';
import { expect } from '../support/index.js';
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
});
