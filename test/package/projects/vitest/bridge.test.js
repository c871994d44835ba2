import { createRequire } from 'node:module';
import { mount } from '@vue/test-utils';
import { afterEach, expect, it, vi } from 'vitest';
import { h } from 'vue';
import bridge, * as library from 'vue-element-bridge';
import * as testing from 'vue-element-bridge/testing';
import Ask from './Ask.vue';

const require = createRequire(process.cwd() + '/');
const mounted = (component, global) =>
  mount(component, { attachTo: document.body, global: { plugins: [bridge], ...global } });

require('./services.cjs')({
  it,
  expect,
  afterEach,
  timers: vi,
  h: (_, ...args) => h(...args),
  library,
  testing,
  mount: (component) => mounted(component).vm,
});

for (const [style, component] of Object.entries({
  options: { template: `<button @click="$confirm('Sure?')" />` },
  setup: Ask,
})) {
  it(`lets a mock win over the plugin: ${style}`, async () => {
    const $confirm = vi.fn();
    await mounted(component, { mocks: { $confirm } }).trigger('click');
    expect([$confirm.mock.calls, testing.shown().dialogs]).toEqual([[['Sure?']], []]);
  });
}

it('shares one page between import and require', () => {
  library.toast('One', { id: 1 });
  require('vue-element-bridge').toast('Two', { id: 1 });
  expect(require('vue-element-bridge/testing').shown().toasts).toMatchObject([{ message: 'Two' }]);
});

it('renders a form control, with one warning at most', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  library.defineElement(
    'my-field',
    { props: ['modelValue'], template: '<input :value="modelValue">' },
    { form: true },
  );
  const field = document.body.appendChild(
    Object.assign(document.createElement('my-field'), { value: 'Ann' }),
  );
  await field.updateComplete;
  expect(field.shadowRoot.querySelector('input').value).toBe('Ann');
  expect(warn.mock.calls.length).toBeLessThan(2);
});
