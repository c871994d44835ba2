import { createApp } from 'vue';
import * as library from 'vue-element-bridge';
import FakeTimers from '@sinonjs/fake-timers';
import {
  afterTest,
  expect,
  inside,
  nextFrame,
  page,
  part,
  settle,
  styleOf,
  takeErrors,
  textOf,
  until,
  visit,
} from '../support/index.js';

const texts = (frame, tag) => settle().then(() => [...frame.document.querySelectorAll(tag)].map(textOf));

describe('the global script', () => {
  it('does the main job on a page with no Vue', async () => {
    const frame = await visit('plain.html');
    const { createApi, document } = frame;
    const clock = FakeTimers.withGlobal(frame).install({ toFake: ['setTimeout', 'clearTimeout'] });
    expect(frame.Vue).to.be.undefined;
    expect(await texts(frame, 'app-header')).to.eql(['Home']);
    document.querySelector('app-header').setAttribute('title', 'Away');
    expect(await texts(frame, 'app-header')).to.eql(['Away']);

    createApi.toast('Hi');
    expect(await texts(frame, 'app-toast')).to.eql(['Hi']);
    clock.tick(4000);
    expect(await texts(frame, 'app-toast')).to.eql([]);

    createApi.loading.show('Saving');
    expect(await texts(frame, 'app-loader')).to.eql(['Saving']);
    createApi.loading.hide();
    expect(await texts(frame, 'app-loader')).to.eql([]);
  });

  it('holds every export', async () => {
    const { createApi } = await visit('plain.html');
    const names = Object.keys(library).filter((name) => name !== 'default');
    expect(createApi).to.have.all.keys(...names, 'install', 'version', 'instantiateComponent');
  });

  it('says clearly that a component needs a Vue on the page', async () => {
    const { createApi } = await visit('plain.html');
    expect(() => createApi.defineElement('my-tag', { template: '<p></p>' })).to.throw(
      /defineElement\(\).*window\.Vue/,
    );
    expect(() => createApi.createAPI({ template: '<p></p>' })).to.throw(/createAPI\(\).*window\.Vue/);
  });

  it('shows calls from the head once there is a body, loaded twice, under data-prefix', async () => {
    const frame = await visit('head.html');
    expect(frame.hadBody).to.be.false;
    expect(await texts(frame, 'body acme-header')).to.eql(['Early header']);
    expect(await texts(frame, 'body acme-toast')).to.eql(['Early toast']);
    expect(await texts(frame, 'body acme-loader')).to.eql(['Early loader']);
    expect(await texts(frame, 'body acme-dialog')).to.match(/^Early dialog OK/);
    expect(await texts(frame, 'body p, early-card')).to.eql(['Early component']);
    expect(frame.customElements.get('app-header')).to.be.undefined;
  });

  it('breaks no rule of a strict CSP with Trusted Types', async () => {
    const frame = await visit('plain.html?strict');
    const { toast, loading, prompt, setHeader, html } = frame.createApi;
    setHeader({ title: 'Order', back: true, actions: [{ label: 'Share' }] });
    const { element } = toast.success(html`<b>${'Ann'}</b> joined`);
    loading({ target: 'app-header', progress: 0.5 });
    loading('Saving');
    prompt('Name?');
    await nextFrame();
    expect(textOf(element)).to.equal('Ann joined');
    expect(styleOf(part(element, 'toast')).borderTopWidth).to.equal('1px');
    expect(takeErrors()).to.eql([]);

    // The policy is really in force.
    frame.document.head.appendChild(frame.document.createElement('style')).textContent = 'p { color: red }';
    await until(() => takeErrors().length);
  });

  it('is ASCII, and so works in any encoding', async () => {
    expect(await (await fetch('/dist/bridge.global.js')).text()).not.to.match(/[^\n -~]/);
    const frame = await visit('plain.html?charset=shift_jis');
    expect([frame.document.characterSet, await texts(frame, 'app-header')]).to.eql(['Shift_JIS', ['Home']]);
  });

  it('installs itself on Vue 2, and still takes options from Vue.use', async () => {
    const frame = await visit('vue2.html');
    const { Vue, createApi } = frame;
    new Vue({
      template: '<app-loader />',
      created() {
        this.$setHeader('Home');
      },
    }).$mount('#app');
    Vue.use(createApi, { labels: { loading: 'Wait' }, apiPrefix: '$open-' });
    Vue.createAPI({ name: 'note', template: '<p>Note</p>' });
    new Vue().$openNote();
    expect(await texts(frame, 'app-header, app-loader, p')).to.eql(['Home', 'Wait', 'Note']);
  });

  for (const version of [2, 3]) {
    it(`runs users' components on the page's Vue ${version}`, async () => {
      const frame = await visit(`vue${version}.html`);
      const { Vue, createApi, document } = frame;
      const count = Vue.ref(1);
      const Counter = { props: { count: Number }, template: '<p>{{ count + 1 }}</p>' };
      const element = document.body.appendChild(new (createApi.defineElement('my-counter', Counter))());
      element.setAttribute('count', '4');
      const Root = {
        components: { MyHeader: createApi.AppHeader },
        template: '<my-header />',
        setup() {
          createApi.useHeader(() => `Count ${count.value}`);
          createApi.useAPI(Counter).create({ $props: { count } });
        },
      };
      if (version === 2) new Vue(Root).$mount('#app');
      else Vue.createApp(Root).use(createApi).mount('#app');
      count.value = 7;
      expect(await texts(frame, 'app-header, p')).to.eql(['Count 7', '8']);
      expect(inside(element, 'p').textContent).to.equal('5');
      expect(createApi.wrap(Counter).prototype).to.be.instanceOf(frame.HTMLElement);
    });
  }

  it('is a plugin for a bundled Vue 3 too, beside a bundled copy', async () => {
    const script = Object.assign(document.createElement('script'), { src: '/dist/bridge.global.js' });
    library.toast('Bundled');
    await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
    afterTest(library.closeAll);
    const app = createApp({
      template: '<app-loader text="Tag" />',
      created() {
        this.$loading('Owned');
        this.$toast('Script');
      },
    });
    app.use(window.createApi).use(library.default).mount(page('<div></div>'));
    expect(await texts(window, 'app-toast')).to.eql(['Bundled', 'Script']);
    expect(document.querySelectorAll('app-loader')).to.have.length(2);
    app.unmount();
    expect(await texts(window, 'app-loader')).to.eql([]);
  });
});
