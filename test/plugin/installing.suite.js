import {
  $,
  $$,
  click,
  expect,
  part,
  press,
  settle,
  spy,
  takeErrors,
  takeWarnings,
  textOf,
} from '../support/index.js';
import { shown } from '../support/services.js';

export function installingSuite({ version, bridge, library, createApp }, createRouter) {
  function mountWith(component, options) {
    const app = createApp();
    app.target.use(bridge, options);
    return app.mount(component);
  }

  describe('installing one element alone', () => {
    it('registers that tag and no other', async () => {
      const app = createApp();
      app.target.use(library.AppHeader);
      app.mount({ template: '<app-header title="Alone" />' });
      expect(await shown('header')).to.eql(['Alone']);
      expect([customElements.get('app-dialog'), window.createApi, app.members.$toast]).to.eql([
        undefined,
        undefined,
        undefined,
      ]);
    });

    it('works as a local component too', async () => {
      createApp().mount({
        components: { AppLoader: library.AppLoader },
        template: '<app-loader text="Local" />',
      });
      expect(await shown('loader')).to.eql(['Local']);
    });
  });

  describe('the plugin', () => {
    it('keeps one header with the latest title over 20 navigations', async () => {
      const app = createApp();
      app.target.use(bridge);
      const pageFor = (title) => ({
        template: '<p>Page</p>',
        created() {
          this.$setHeader(title);
        },
      });
      const router = createRouter(
        app.target,
        ['a', 'b', 'c'].map((name) => ({ path: `/${name}`, component: pageFor(`Page ${name}`) })),
      );
      await router.push('/c');
      app.mount({ template: '<router-view />' }, { router });
      for (let step = 0; step < 20; step++) {
        await router.push(`/${'abc'[step % 3]}`);
        expect(await shown('header')).to.eql([`Page ${'abc'[step % 3]}`]);
      }
    });

    it('adds the services to components, and createApi to the window', async () => {
      const vm = mountWith({ template: '<p></p>' });
      vm.$toast('Hi');
      vm.$loading.show('Saving');
      expect([await shown('toast'), await shown('loader')]).to.eql([['Hi'], ['Saving']]);
      vm.$loading.hide();
      expect(await shown('loader')).to.eql([]);
      const answers = [vm.$alert('A'), vm.$confirm('B'), vm.$bridge.prompt('C')];
      window.createApi.closeAll();
      expect(await Promise.all(answers)).to.eql([undefined, false, null]);
      expect(vm.$bridge).to.have.all.keys(
        'setHeader',
        'toast',
        'loading',
        'alert',
        'confirm',
        'prompt',
        'choose',
      );
    });

    it('is harmless twice, and refuses a wrong option', () => {
      const app = createApp();
      bridge.install(app.target);
      bridge.install(app.target, { toast: { position: 'top-end' } });
      expect(app.mount({ template: '<p></p>' }).$toast('Hi').element.slot).to.equal('top-end');
      expect(() => bridge.install(app.target, { apiPrefix: 1 })).to.throw(TypeError, /"apiPrefix"/);
    });

    it('leaves a taken name alone, with one warning, and lets a later plugin take one', () => {
      const app = createApp();
      app.members.$confirm = 'theirs';
      app.target.directive('loading', {});
      bridge.install(app.target);
      bridge.install(app.target);
      app.members.$loading = 'later';
      const vm = app.mount({ template: '<p></p>', methods: { $alert: () => 'own' } });
      expect([vm.$confirm, vm.$loading, vm.$alert()]).to.eql(['theirs', 'later', 'own']);
      expect(vm.$bridge.loading.show).to.be.a('function');
      // Vue 2 has a warning of its own for the method.
      const ours = takeWarnings().filter((warning) => warning.includes('vue-element-bridge'));
      takeErrors();
      expect(ours)
        .to.have.length(2)
        .and.match(/\$confirm.*\$bridge\.confirm.*v-loading/);
    });
  });

  describe('built-in tags in templates', () => {
    it('take bindings, bare booleans, slots and listeners, with no warning', async () => {
      const onBack = spy((event) => event.preventDefault());
      const vm = mountWith({
        template: `<div>
          <app-header :title="title" back @back="onBack"><b slot="end">{{ title }}!</b></app-header>
          <app-loader progress="0.5" />
          <app-dialog :open="open" title="Edit" @close="open = false">Text</app-dialog>
        </div>`,
        data: () => ({ title: 'One', open: false }),
        methods: { onBack },
      });
      vm.title = 'Two';
      expect(await shown('header')).to.eql(['Two Two!']);
      expect([$('b').assignedSlot.name, $('app-loader').progress]).to.eql(['end', 0.5]);
      await click(part($('app-header'), 'back'));
      expect(onBack.calls).to.have.length(1);
      vm.open = true;
      await settle();
      await click(part($('app-dialog'), 'close'));
      expect(vm.open).to.be.false;
    });

    it('go back to a spinner when progress is bound to undefined', async () => {
      const vm = mountWith({
        template: '<app-loader :progress="progress" />',
        data: () => ({ progress: 0.5 }),
      });
      await settle();
      vm.progress = undefined;
      await settle();
      expect(part($('app-loader'), 'indicator').ariaValueNow).to.be.null;
    });

    it('let the user close a dialog whose open is bound two ways', async () => {
      const binding = version === 2 ? ':open.sync' : 'v-model:open';
      const vm = mountWith({
        template: `<app-dialog ${binding}="open" title="Edit" />`,
        data: () => ({ open: true }),
      });
      await press('Escape');
      expect($('app-dialog').open).to.be.false;
      if (version === 3) expect(vm.open).to.be.false;
    });

    for (const when of ['before', 'after']) {
      it(`yield to the app's own component, registered ${when} the plugin`, () => {
        const app = createApp();
        const register = () => app.target.component('app-header', { template: '<p>Own</p>' });
        if (when === 'before') register();
        app.target.use(bridge);
        if (when === 'after') register();
        expect(app.mount({ template: '<div><app-header /></div>' }).$el.innerHTML).to.equal('<p>Own</p>');
      });
    }

    it('can both be used with a prefix', async () => {
      const components = { AppHeader: { template: '<p>Own</p>' } };
      const vm = mountWith(
        { components, template: '<div><app-header /><our-header title="Ours" /></div>' },
        { prefix: 'our' },
      );
      await settle();
      expect(textOf(vm.$el)).to.equal('Own Ours');
    });
  });

  describe('v-loading', () => {
    it('covers its element while true, and takes a text', async () => {
      const vm = mountWith({
        template: '<div><p v-if="there" v-loading="busy">Part</p></div>',
        data: () => ({ there: true, busy: true }),
      });
      expect(await shown('loader')).to.eql(['Loading']);
      expect($('p').inert).to.be.true;
      vm.busy = { active: true, text: 'Fetching' };
      expect(await shown('loader')).to.eql(['Fetching']);
      vm.busy.active = false;
      expect(await shown('loader')).to.eql([]);
      vm.busy = true;
      await settle();
      vm.there = false;
      expect(await shown('loader')).to.eql([]);
      expect($$('[inert]')).to.eql([]);
    });

    it('leaves and returns with a kept-alive component', async () => {
      const components = { Page: { template: '<p v-loading="true">Part</p>' } };
      const vm = mountWith({
        components,
        template: '<div><keep-alive><Page v-if="on" /></keep-alive></div>',
        data: () => ({ on: true }),
      });
      for (const on of [false, true]) {
        vm.on = on;
        expect(await shown('loader')).to.have.length(on ? 1 : 0);
      }
    });
  });

  if (version === 2) {
    describe('Vue.$loading', () => {
      it('works with no component', async () => {
        const { target } = createApp();
        target.use(bridge).$loading.show('Static');
        expect(await shown('loader')).to.eql(['Static']);
        target.$loading.hide();
        expect(await shown('loader')).to.eql([]);
      });
    });
  }
}
