import Typed from '../fixtures/Typed.vue';
import Opener from '../fixtures/Opener.vue';
import { $, click, expect, settle, textOf } from '../support/index.js';
import { createPlugins, UsesPlugins } from '../support/libraries.js';
import { kit } from '../support/vue3.js';
import { beyondSuite } from './beyond.suite.js';
import { documentedSuite } from './documented.suite.js';
import { settingFor } from './setting.js';

describe('createAPI on Vue 3', () => {
  documentedSuite(kit, kit.bridge);
  beyondSuite(kit, Typed);

  it('has Pinia, router and i18n, from the caller or else from the installing app', async () => {
    const { vm, api } = settingFor(
      kit,
      kit.bridge,
    )({ component: { ...UsesPlugins, name: 'user' }, plugins: createPlugins() });
    const instances = [vm.$createUser(), api.create(), kit.library.createAPI({ ...UsesPlugins }).create()];
    await settle();
    expect(instances.map(({ $el }) => textOf($el))).to.eql(Array(3).fill('Hallo Hallo 2 / Routed'));
  });

  it('takes a <script setup> component as caller and as target', async () => {
    const app = kit.createApp();
    app.mount(Opener);
    await click($('#open'));
    expect(textOf($('bridge-host'))).to.equal('Opened 1 0');
    await click($('#open'));
    expect(textOf($('bridge-host'))).to.equal('Opened 2 0');
  });
});
