// One test for each internal that src/vue/vue3-internals.ts relies on, so that a change in Vue names its cause.
import {
  createApp,
  defineAsyncComponent,
  getCurrentInstance,
  getCurrentScope,
  h,
  inject,
  KeepAlive,
  onMounted,
  provide,
  ref,
  render,
  useHost,
  useId,
} from 'vue';
import { expect, settle, spy, takeWarnings } from '../support/index.js';

function mount(component, extras) {
  const vnode = Object.assign(h(component), extras);
  const container = document.createElement('div');
  render(vnode, container);
  return { instance: vnode.component, container };
}

describe('Vue 3 still', () => {
  it('takes app._context as a vnode.appContext', () => {
    const appContext = Object.create(createApp({}).provide('key', 'given')._context);
    expect(mount(() => inject('key'), { appContext }).container.textContent).to.equal('given');
  });

  it('keeps what a component provides in instance.provides', () => {
    expect(mount({ setup: () => (provide('key', 1), () => null) }).instance.provides.key).to.equal(1);
  });

  it('calls vnode.ce before setup, reads instance.ce in useHost, and tells it of defaults', () => {
    const host = { _setProp: spy(), _hasShadowRoot: () => false };
    let seen;
    mount(
      { props: { size: { default: 2 } }, setup: () => ((seen = useHost()), () => null) },
      { ce: (instance) => (instance.ce = host) },
    );
    expect([seen, host._setProp.calls]).to.eql([host, [['size', 2]]]);
  });

  it('tells root.ce of each component, with its parent', () => {
    const ce = { _injectChildStyle: spy(), _hasShadowRoot: () => true };
    const Child = () => null;
    const Parent = { render: () => h(Child) };
    mount(Parent, { ce: (instance) => (instance.root = { ce }) });
    expect(ce._injectChildStyle.calls).to.eql([
      [Parent, undefined],
      [Child, Parent],
    ]);
  });

  it('emits through instance.emit', () => {
    const emit = spy();
    mount(
      { setup: (_, context) => (context.emit('ready', 1), () => null) },
      { ce: (instance) => (instance.emit = emit) },
    );
    expect(emit.calls).to.eql([['ready', 1]]);
  });

  it('keeps members in exposed, setupState and ctx, whose _ is the instance', () => {
    const { instance } = mount({
      setup: (_, { expose }) => (expose({ a: 1 }), { b: 2 }),
      methods: { c() {} },
      render: () => null,
    });
    expect([instance.exposed.a, instance.setupState.b, typeof instance.ctx.c, instance.ctx._]).to.eql([
      1,
      2,
      'function',
      instance,
    ]);
  });

  it('renders at once in instance.update', () => {
    let text = 'old';
    const { instance, container } = mount({ render: () => text });
    text = 'new';
    instance.update();
    expect(container.textContent).to.equal('new');
  });

  it('marks a component deactivated, and stops its scope on unmount', async () => {
    const on = ref(true);
    let instance;
    const Page = { setup: () => ((instance = getCurrentInstance()), () => null) };
    const { container } = mount(() => h(KeepAlive, () => on.value && h(Page)));
    on.value = false;
    await settle();
    expect([instance.isDeactivated, instance.scope.active]).to.eql([true, true]);
    render(null, container);
    expect(instance.scope.active).to.be.false;
  });

  it("enters an instance's scope for setup and hooks, and not for a render", () => {
    const seen = [];
    const look = () => void seen.push(getCurrentScope() === getCurrentInstance().scope);
    mount({ setup: () => (look(), onMounted(look), look) });
    expect(seen).to.eql([true, false, true]);
  });

  it('makes ids of instance.ids, and keeps what it rendered in container._vnode', () => {
    const { instance, container } = mount({
      setup: () => ((getCurrentInstance().ids = ['x-', 0, 0]), useId),
    });
    expect([container.textContent, container._vnode.component]).to.eql(['v-x-0', instance]);
  });

  it("keeps an async component's loader in __asyncLoader", async () => {
    const Real = { render: () => null };
    expect(await defineAsyncComponent(async () => Real).__asyncLoader()).to.equal(Real);
  });

  it('asks instance.ceReload on a hot reload, once it has edited the component', () => {
    const Hot = { __hmrId: 'hot', styles: ['old'], render: () => null };
    const seen = [];
    Object.defineProperty(mount(Hot).instance, 'ceReload', { get: () => () => seen.push(...Hot.styles) });
    window.__VUE_HMR_RUNTIME__.reload('hot', { ...Hot, styles: ['new'] });
    expect(seen).to.eql(['new']);
  });

  it('merges context.mixins into options, and keeps the result in context.optionsCache', () => {
    const [beforeCreate, optionsCache, component] = [spy(), new WeakMap(), { render: () => null }];
    mount(component, { appContext: { ...createApp({})._context, mixins: [{ beforeCreate }], optionsCache } });
    expect([beforeCreate.calls.length, optionsCache.has(component)]).to.eql([1, true]);
  });

  it('keeps a pending setup in asyncDep', () => {
    expect(mount({ setup: async () => () => null }).instance)
      .to.include({ suspense: null })
      .and.have.property('asyncDep')
      .that.is.a('promise');
    expect(takeWarnings()).to.match(/Suspense/);
  });
});
