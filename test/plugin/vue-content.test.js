import { shown } from 'vue-element-bridge/testing';
import { onGone } from '../support/elements.js';
import { expect, settle, spy, visit } from '../support/index.js';
import { resetServices } from '../support/services.js';
import { kit as vue2 } from '../support/vue2.js';
import { kit as vue3 } from '../support/vue3.js';

resetServices(vue3.library);

for (const { version, vue, bridge, library, createApp } of [vue2, vue3]) {
  describe(`content from Vue ${version}`, () => {
    function mountCaller() {
      const app = createApp();
      app.target.use(bridge);
      const vm = app.mount({ template: '<p></p>', provide: { word: 'Given' } });
      return { vm, h: version === 2 ? vm.$createElement : vue.h };
    }

    it("renders in light DOM with the caller's context, in every service, and ends with what shows it", async () => {
      const { vm, h } = mountCaller();
      const gone = spy();
      const content = () => h({ inject: ['word'], template: '<b>{{ word }}</b>', ...onGone(gone) });
      const handles = [
        vm.$toast(content(), { icon: content() }),
        vm.$loading(content()),
        vm.$confirm(content()),
        vm.$setHeader({ actions: [{ label: 'A', icon: content() }] }),
      ];
      expect(handles.map(({ element }) => element.textContent)).to.eql([
        'GivenGiven',
        'Given',
        'Given',
        'Given',
      ]);
      await settle();
      expect(gone.calls).to.have.length(0);
      for (const { close } of handles) close();
      await settle();
      expect(gone.calls).to.have.length(5);
    });

    it('follows the state of a function, and is replaced by an update', async () => {
      const count = vue.ref(1);
      const handle = library.toast((h) => h('b', `Count ${count.value}`));
      count.value++;
      await settle();
      expect(shown().toasts[0].message).to.equal('Count 2');
      handle.update({ message: (h) => h('i', 'Other') });
      expect(shown().toasts[0].message).to.equal('Other');
    });

    it('works from the global script', async () => {
      const { createApi } = await visit(`vue${version}.html`);
      expect(createApi.toast((h) => h('b', 'Bold')).element.textContent).to.equal('Bold');
    });
  });
}

describe('content from Vue, with no caller', () => {
  it("has the installing app's context", () => {
    const app = vue3.createApp();
    app.target.use(vue3.bridge).provide('word', 'From the app');
    app.mount({ template: '<p></p>' });
    expect(
      vue3.library.toast(vue3.vue.h({ inject: ['word'], template: '{{ word }}' })).element.textContent,
    ).to.equal('From the app');
  });

  it('is refused on a page that has no Vue', async () => {
    const { createApi } = await visit('plain.html');
    expect(() => createApi.toast(() => 'Hi')).to.throw(/window.Vue/);
  });
});
