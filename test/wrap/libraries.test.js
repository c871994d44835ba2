import { ElButton, ElOption, ElSelect } from 'element-plus';
import { createApp, ref } from 'vue';
import * as library from 'vue-element-bridge';
import { elementsOf } from '../support/elements.js';
import { $$, click, expect, inside, page, record, settle, styleOf, textOf, until } from '../support/index.js';
import { createPlugins, UsesPlugins } from '../support/libraries.js';

const { mount } = elementsOf(library);

describe('Pinia, vue-router and vue-i18n', () => {
  const withPlugins = (app) => Object.values(createPlugins()).reduce((each, plugin) => each.use(plugin), app);

  for (const name of ['app', 'configureApp']) {
    it(`need only app.use, through ${name}`, async () => {
      const element = await mount(UsesPlugins, {
        [name]: name === 'app' ? withPlugins(createApp({})) : withPlugins,
      });
      expect(textOf(element)).to.equal('Hallo Hallo 2 / Routed');
      inside(element, 'a').click();
      await settle();
      expect(textOf(element)).to.equal('Hallo Hallo 2 /next Routed');
    });
  }
});

describe('Element Plus with pageStyles', () => {
  beforeEach(() => page('<link rel="stylesheet" href="/node_modules/element-plus/dist/index.css">'));

  it('has a styled button that emits one click', async () => {
    const element = await mount(ElButton, {
      pageStyles: true,
      attributes: 'type="primary"',
      children: 'Save',
    });
    const style = styleOf(inside(element, 'button'));
    await until(() => style.backgroundColor === 'rgb(64, 158, 255)' && style.borderTopWidth === '1px');
    const clicks = record(element, 'click');
    await click(inside(element, 'button'));
    expect([clicks.length, textOf(element)]).to.eql([1, 'Save']);
  });

  for (const teleported of [true, false]) {
    it(`has a select whose popup is ${teleported ? 'teleported' : 'inside'}`, async () => {
      const fruit = ref('');
      const element = await mount(
        {
          components: { ElSelect, ElOption },
          setup: () => ({ fruit, teleported }),
          template:
            '<ElSelect v-model="fruit" :teleported="teleported"><ElOption value="Apple" /><ElOption value="Pear" /></ElSelect>',
        },
        { pageStyles: true },
      );
      await until(() => styleOf(inside(element, '.el-select__wrapper')).display === 'flex');
      await click(inside(element, '.el-select__wrapper'));
      const option = teleported
        ? $$('[role=option]')[1]
        : element.shadowRoot.querySelectorAll('[role=option]')[1];
      await until(() => option.checkVisibility() && !option.closest('[class*=enter-active]'));
      expect(styleOf(option).height).to.equal('34px');
      await click(option);
      expect(fruit.value).to.equal('Pear');
    });
  }
});
