const { mount } = require('@vue/test-utils');
const Vue = require('vue');
const testing = require('vue-element-bridge/testing');
const library = require('vue-element-bridge/vue2');

Vue.use(library.default);

const attached = (component) =>
  mount(component, { attachTo: document.body.appendChild(document.createElement('div')) }).vm;

require('./services.cjs')({
  it,
  expect,
  afterEach,
  timers: jest,
  h: (vm, ...args) => vm.$createElement(...args),
  library,
  testing,
  mount: attached,
});

it('has the composables', () => {
  attached({ template: '<p></p>', setup: () => library.useHeader('Home') });
  expect(testing.shown().header.title).toBe('Home');
});
