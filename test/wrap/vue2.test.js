import VueRouter from 'vue-router3';
import { elementsOf } from '../support/elements.js';
import { expect, inside, record, settle, textOf } from '../support/index.js';
import { kit } from '../support/vue2.js';
import { conformance } from './conformance.js';

conformance(kit);

describe('only on Vue 2', () => {
  const { mount } = elementsOf(kit.library);
  kit.vue.default.use(VueRouter);

  it('gives root options to the component, and lets go of them on removal', async () => {
    const router = new VueRouter({
      mode: 'abstract',
      routes: [{ path: '/a', component: { template: '<i>Routed</i>' } }],
    });
    await router.push('/a');
    const component = {
      props: ['label'],
      inject: ['word'],
      template: '<p>{{ word }} {{ label }} <router-view /></p>',
    };
    const element = await mount(component, { root: { router, provide: { word: 'Given' } } });
    element.label = 'now';
    await element.updateComplete;
    expect(textOf(element)).to.equal('Given now Routed');
    element.remove();
    await settle();
    expect(router.apps).to.eql([]);
  });

  it('has the methods of a component that calls $off() as it starts', async () => {
    const element = await mount({
      created() {
        this.$off();
      },
      setup: () => ({ answer: () => 42 }),
      template: '<p></p>',
    });
    expect(element.answer()).to.equal(42);
  });

  it('asks a root function for each element', async () => {
    const element = await mount(
      { inject: ['id'], template: '<p>{{ id }}</p>' },
      { attributes: 'id="me"', root: ({ id }) => ({ provide: { id } }) },
    );
    expect(textOf(element)).to.equal('me');
  });

  it('follows the model option', async () => {
    const element = await mount({
      model: { prop: 'checked', event: 'change' },
      props: { checked: Boolean },
      template: '<p></p>',
    });
    const events = record(element, 'change', 'input');
    element.vueComponent.$emit('change', true);
    expect([element.value, element.checked, events.map(({ type }) => type)]).to.eql([
      true,
      true,
      ['change', 'input'],
    ]);
  });

  it('has named events in $listeners, which is how a functional component emits', async () => {
    const Functional = {
      functional: true,
      styles: ['button { opacity: 0.5 }'],
      render: (h, { listeners }) => h('button', { on: { click: () => listeners.pick(1) } }),
    };
    const element = await mount(Functional, { events: ['pick'] });
    const events = record(element, 'pick');
    inside(element, 'button').click();
    expect([events[0].detail, getComputedStyle(inside(element, 'button')).opacity]).to.eql([1, '0.5']);
  });
});
