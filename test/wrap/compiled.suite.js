import * as library3 from 'vue-element-bridge';
import * as library2 from 'vue-element-bridge/vue2';
import Classic3 from '../fixtures/Classic.vue';
import Classic2 from '../fixtures/Classic.vue?vue2';
import Stepper from '../fixtures/Stepper.vue';
import Typed3 from '../fixtures/Typed.vue';
import Typed2 from '../fixtures/Typed.vue?vue2';
import { elementsOf } from '../support/elements.js';
import { click, expect, inside, record, styleOf, textOf } from '../support/index.js';

export function compiledSuite({ isProduction, hasOptionsApi = true }) {
  const versions = [
    [3, library3, Typed3, Classic3],
    [2, library2, Typed2, Classic2],
  ];
  for (const [version, library, Typed, Classic] of versions) {
    const { mount } = elementsOf(library);

    describe(`a compiled Vue ${version} SFC`, () => {
      it('works with type-based props, which a production build erases', async () => {
        const element = await mount(Typed, { attributes: 'count="1" open' });
        expect(textOf(element)).to.equal(isProduction ? 'Next 11 true' : 'Next 2 true');
      });

      it('has their types restored by the props option, its exposed functions, and its child styled', async () => {
        const element = await mount(Typed, {
          attributes: 'count="1" open="false"',
          props: { count: { type: Number } },
        });
        element.show('Hi');
        await element.updateComplete;
        expect(textOf(element)).to.equal('Next 2 false Hi');
        expect(styleOf(inside(element, '.badge')).fontWeight).to.equal('900');
      });

      if (version === 3 && !hasOptionsApi) return;
      it('works with the Options API and scoped styles', async () => {
        const element = await mount(Classic, { attributes: 'count="1"' });
        element.add();
        await element.updateComplete;
        expect([textOf(element), styleOf(inside(element, 'p')).color]).to.eql(['2', 'rgb(0, 128, 0)']);
      });
    });
  }

  describe('<script setup> on Vue 3', () => {
    const { mount } = elementsOf(library3);
    const props = { step: { type: Number }, modelValue: { type: Number } };

    it('binds defineModel, emits, exposes, and lets a parent restyle its child', async () => {
      const element = await mount(Stepper, { props, attributes: 'step="4" value="2"' });
      const events = record(element, 'input', 'limit-reached');
      await click(inside(element, 'button'));
      element.increase();
      await element.updateComplete;
      expect([element.value, textOf(element)]).to.eql([10, 'Count 10']);
      expect(events.map(({ type }) => type)).to.eql(['input', 'input', 'limit-reached']);
      expect(styleOf(inside(element, '.badge'))).to.include({ color: 'rgb(255, 0, 0)', fontWeight: '900' });
    });

    it('lets the page refuse a change of the model', async () => {
      const element = await mount(Stepper, { props, attributes: 'value="1"' });
      element.addEventListener('input', () => (element.value = 1));
      element.increase();
      await element.updateComplete;
      expect(textOf(element)).to.equal('Count 1');
    });

    it('exposes refs for reading and writing', async () => {
      const element = await mount(Typed3, { attributes: 'count="1"' });
      element.note = 'Written';
      await element.updateComplete;
      expect([element.note, textOf(element).endsWith('Written')]).to.eql(['Written', true]);
    });
  });
}
