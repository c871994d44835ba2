import { html, render } from 'lit';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { defineElement } from 'vue-element-bridge';
import Stepper from '../fixtures/Stepper.vue';
import { $, afterTest, click, expect, inside, page, settle, spy, textOf } from '../support/index.js';
import { kit as vue2 } from '../support/vue2.js';
import { kit as vue3 } from '../support/vue3.js';

defineElement('my-stepper', Stepper);

function mountVue3(component) {
  const app = vue3.createApp();
  app.target.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('my-');
  return app.mount(component);
}

function vueHost(mount, userBinding) {
  return (onLimit) => {
    const template = `<my-stepper step="10" ${userBinding}="user" @limit-reached="onLimit"><b v-if="hint" slot="hint">{{ hint }}</b></my-stepper>`;
    const vm = mount({ template, data: () => ({ user: undefined, hint: '' }), methods: { onLimit } });
    return (user, hint) => Object.assign(vm, { user, hint });
  };
}

/** Each renders the tag with a listener, and returns the function that gives it an object prop and slot text. */
const hosts = {
  'React 19'(onLimit) {
    const root = createRoot(page('<div></div>'));
    afterTest(() => root.unmount());
    return (user, hint) =>
      flushSync(() =>
        root.render(
          createElement(
            'my-stepper',
            { step: 10, user, onlimitReached: onLimit },
            hint && createElement('b', { slot: 'hint' }, hint),
          ),
        ),
      );
  },
  Lit(onLimit) {
    const holder = page('<div></div>');
    return (user, hint) =>
      render(
        html`<my-stepper step="10" .user=${user} @limit-reached=${onLimit}
          >${hint && html`<b slot="hint">${hint}</b>`}</my-stepper
        >`,
        holder,
      );
  },
  'Vue 3': vueHost(mountVue3, ':user'),
  'Vue 2': vueHost((component) => vue2.createApp().mount(component), ':user.prop'),
};

describe('a tag in', () => {
  for (const [name, start] of Object.entries(hosts)) {
    it(`${name} takes object props, events and slots`, async () => {
      const onLimit = spy();
      const update = start(onLimit);
      for (const [user, hint, text] of [
        ['Ann', 'Hint', 'Count 0 Ann Hint'],
        ['Bo', '', 'Count 0 Bo'],
      ]) {
        update({ name: user }, hint);
        await settle();
        expect(textOf($('my-stepper'))).to.equal(text);
      }
      await click(inside($('my-stepper'), 'button'));
      expect([$('my-stepper').value, onLimit.calls.map(([event]) => event.detail)]).to.eql([10, [10]]);
    });
  }

  it('Vue 3 leaves a boolean model off while v-model holds null', async () => {
    defineElement('my-switch', { props: { modelValue: Boolean }, template: '<p>{{ modelValue }}</p>' });
    mountVue3({ template: '<my-switch v-model="isOn" />', data: () => ({ isOn: null }) });
    await settle();
    expect(textOf($('my-switch'))).to.equal('false');
  });

  it('Vue 3 binds both ways with v-model', async () => {
    const vm = mountVue3({ template: '<my-stepper v-model="count" />', data: () => ({ count: 3 }) });
    await settle();
    await click(inside($('my-stepper'), 'button'));
    expect(vm.count).to.equal(4);
    vm.count = 0;
    await settle();
    expect(textOf($('my-stepper'))).to.equal('Count 0');
  });
});
