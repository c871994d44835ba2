import { onGone } from '../support/elements.js';
import { $, expect, settle, spy } from '../support/index.js';
import { boxes, dialog, settingFor } from './setting.js';

/** What programs written for vue-create-api rely on. It runs against that package too. */
export function documentedSuite(kit, plugin) {
  const setUp = settingFor(kit, plugin);

  it('names the method from the prefixes', () => {
    expect(setUp().members.$createDialogBox).to.be.a('function');
    const options = { componentPrefix: 'CUBE-', apiPrefix: '$open-' };
    expect(setUp({ component: dialog({ name: 'cube-date-picker' }), options }).vm.$openDatePicker).to.be.a(
      'function',
    );
    expect(() => setUp({ component: dialog({ name: undefined }) })).to.throw(/name/);
  });

  it('renders before returning, in light DOM, from a caller, the component or the api', () => {
    const { vm, component, api } = setUp();
    const instance = vm.$createDialogBox({ title: 'pageTitle' });
    component.$create({ title: 'Static' });
    api.create();
    expect(boxes()).to.eql(['pageTitle', 'Static', '']);
    expect([instance.title, instance.$el]).to.eql(['pageTitle', $('.box')]);
  });

  it('chains show and hide, passing arguments on, and adds them where missing', () => {
    const instance = setUp().vm.$createDialogBox();
    expect(instance.show(1, 2))
      .to.equal(instance)
      .and.deep.include({ visible: true, args: [1, 2] });
    expect(instance.hide()).to.equal(instance).and.include({ visible: false });
    const bare = setUp({ component: dialog({ methods: {} }) }).vm.$createDialogBox();
    expect(bare.show().hide()).to.equal(bare);
  });

  it('removes synchronously and repeatably, also from inside', () => {
    const gone = spy();
    const methods = {
      finish() {
        this.remove();
      },
    };
    const { vm } = setUp({ component: dialog({ ...onGone(gone), methods }) });
    const instance = vm.$createDialogBox();
    instance.remove();
    expect([boxes(), gone.calls.length]).to.eql([[], 1]);
    instance.remove();
    vm.$createDialogBox().finish();
    expect([boxes(), gone.calls.length]).to.eql([[], 2]);
  });

  it('listens to registered events by onName, and to any by $events', () => {
    const [onValueChange, direct, method] = [spy(), spy(), spy()];
    const { vm } = setUp({ args: [['value-change']], caller: { methods: { method } } });
    const instance = vm.$createDialogBox({ onValueChange, $events: { pick: direct, drop: 'method' } });
    for (const name of ['value-change', 'pick', 'drop']) instance.$emit(name, name, 2);
    expect([onValueChange, direct, method].map(({ calls }) => calls)).to.eql([
      [['value-change', 2]],
      [['pick', 2]],
      [['drop', 2]],
    ]);
  });

  it("follows the caller's members in $props, and takes other values literally", async () => {
    const { vm } = setUp();
    const instance = vm.$createDialogBox({ $props: { title: 'pageTitle', text: 'no member' } });
    expect(boxes()).to.eql(['Page no member']);
    vm.pageTitle = 'Changed';
    await settle();
    expect(boxes()).to.eql(['Changed no member']);
    instance.$updateProps({ text: 'updated' });
    await settle();
    expect(boxes()).to.eql(['Changed updated']);
  });

  it('takes other $keys as render data', () => {
    const click = spy();
    const directive = { name: 'mark', value: 'marked' };
    const { vm, target } = setUp({
      component: dialog({ emits: ['click'], template: '<p class="box"><slot name="row" :n="4" /></p>' }),
    });
    target.directive('mark', (element, { value }) => (element.dataset.mark = value));
    const { $el } = vm.$createDialogBox({
      $class: { wide: true },
      $staticClass: 'fixed',
      $style: { color: 'red' },
      $attrs: { id: 'mine' },
      $domProps: { lang: 'de' },
      $scopedSlots: { row: ({ n }) => `Row ${n}` },
      $nativeOn: { click },
      $directives: [directive],
    });
    $el.click();
    expect([...$el.classList]).to.have.members(['box', 'wide', 'fixed']);
    expect([$el.style.color, $el.id, $el.lang, $el.dataset.mark, boxes(), click.calls.length]).to.eql([
      'red',
      'mine',
      'de',
      'marked',
      ['Row 4'],
      1,
    ]);
  });

  it('fills slots from renderFn, which follows reactive state', async () => {
    const { vm } = setUp();
    const click = spy();
    vm.$createDialogBox({ title: '-' }, (h) => [
      h('b', vm.other),
      h('h1', { slot: 'header', attrs: { id: 'head' }, on: { click } }, 'Head'),
    ]);
    vm.$createDialogBox({}, (h) => h('i', [h('b', 'Single')]));
    vm.other = 'Body';
    await settle();
    $('h1#head').click();
    expect([boxes(), click.calls.length]).to.eql([['Head- Body', 'Single'], 1]);
  });

  it('reads single from each form of call and registration', () => {
    const render = (h) => h('i');
    const isSingle = (args, ...call) => {
      const { vm } = setUp({ args });
      return vm.$createDialogBox(...call) === vm.$createDialogBox(...call);
    };
    const singles = [
      isSingle([], {}, true),
      isSingle([], {}, render, true),
      isSingle([], {}, null, true),
      isSingle([true]),
      isSingle([[], true], {}, render),
    ];
    const others = [
      isSingle([]),
      isSingle([], {}, render),
      isSingle([true], {}, false),
      isSingle([true], {}, render, false),
    ];
    expect([singles, others]).to.eql([Array(5).fill(true), Array(4).fill(false)]);
  });

  it('reuses a singleton with its state, replacing props, listeners and slots', async () => {
    const { vm } = setUp({ args: [['change'], true] });
    const [first, second] = [spy(), spy()];
    const instance = vm
      .$createDialogBox({ title: 'One', text: 'Old', onChange: first }, (h) => h('i', 'Slot'))
      .show();
    vm.$createDialogBox({ title: 'Two', onChange: second });
    await settle();
    instance.$emit('change');
    expect([boxes(), instance.visible, first.calls.length, second.calls.length]).to.eql([
      ['Two'],
      true,
      0,
      1,
    ]);
  });

  it('keeps a singleton per caller and per registration, and starts afresh after removal', () => {
    const { vm, app, target, component } = setUp({ args: [true] });
    const instances = [vm.$createDialogBox(), app.$createDialogBox(), component.$create()];
    instances[0].remove();
    instances.push(vm.$createDialogBox());
    target.createAPI(component, true);
    expect(new Set([...instances, vm.$createDialogBox()]).size).to.equal(5);
  });

  it('runs before hooks on each call, reuse too, and lets them change the render data', async () => {
    const { vm, api } = setUp({ args: [true] });
    const hook = spy((renderData) => (renderData.props.text = `after ${renderData.props.title}`));
    const render = (h) => h('i');
    api.before(hook);
    vm.$createDialogBox({ title: 'One' });
    vm.$createDialogBox({ title: 'Two' }, render);
    await settle();
    expect(boxes()).to.eql(['Two after Two']);
    expect(hook.calls.map((args) => args.slice(1))).to.eql([
      [null, true],
      [render, true],
    ]);
  });

  it("has the caller's provides, and is removed with the caller", async () => {
    const component = dialog({ inject: ['word'], template: '<p class="box">{{ word }}</p>' });
    const { vm, app } = setUp({ component, caller: { provide: { word: 'Injected' } } });
    vm.$createDialogBox();
    expect(boxes()).to.eql(['Injected']);
    app.there = false;
    await settle();
    expect(boxes()).to.eql([]);
  });

  it('removes all, or some, by batchDestroy', () => {
    const { vm } = setUp();
    for (const title of ['a', 'b', 'c']) vm.$createDialogBox({ title });
    plugin.batchDestroy(() => undefined);
    plugin.batchDestroy((instances) => instances.filter(({ title }) => title === 'b'));
    expect(boxes()).to.eql(['a', 'c']);
    plugin.batchDestroy();
    expect(boxes()).to.eql([]);
    expect(plugin.version).to.match(/^\d+\.\d+\.\d+/);
  });

  if (kit.version === 3) return;

  it('shows listeners in $listeners, and is removed at once by $parent.destroy()', () => {
    const instance = setUp({ args: [['change']] }).vm.$createDialogBox({
      onChange() {},
      $events: { pick() {} },
    });
    expect(instance.$listeners).to.have.all.keys('change', 'pick');
    instance.$parent.destroy();
    expect(boxes()).to.eql([]);
  });

  it('has instantiateComponent', async () => {
    const { target, vm } = setUp();
    const instance = plugin.instantiateComponent(
      target,
      dialog(),
      { props: { title: 'Bare' } },
      (h) => h('i', 'Slot'),
      { parent: vm },
    );
    instance.$updateProps({ text: 'text' });
    await settle();
    expect([boxes(), instance.$parent.$parent, instance.remove]).to.eql([['Bare text Slot'], vm, undefined]);
    instance.$parent.updateRenderData({ props: { title: 'Replaced' } });
    instance.$parent.$forceUpdate();
    await settle();
    expect(boxes()).to.eql(['Replaced']);
    instance.$parent.destroy();
    expect(boxes()).to.eql([]);
  });
}
