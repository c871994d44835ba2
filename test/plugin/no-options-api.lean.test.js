import { h } from 'vue';
import { expect } from '../support/index.js';
import { resetServices, shown } from '../support/services.js';
import { kit } from '../support/vue3.js';

resetServices(kit.library);

describe('Vue 3 without the Options API', () => {
  it('serves calls through this, with no owner, and still owns created components', async () => {
    const app = kit.createApp();
    const there = kit.vue.ref(true);
    const Page = { render: () => h('p') };
    app.target
      .use(kit.bridge)
      .createAPI({ name: 'note', render: () => h('app-loader', { text: 'Created' }) });
    const vm = app.mount({ render: () => there.value && h(Page, { ref: 'page' }) }).$refs.page;
    vm.$loading('Unowned');
    vm.$createNote();
    expect(await shown('loader')).to.eql(['Unowned', 'Created']);
    there.value = false;
    expect(await shown('loader')).to.eql(['Unowned']);
  });
});
