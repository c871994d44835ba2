// A build bundles only the features that its tags use. Each tag here is alone in its folder, and needs one of them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import elements from 'vue-element-bridge/vite';
import { inBrowser, showing } from './support/browser.mjs';
import { projectOf } from './support/dev-server.mjs';

const sfc = (script, template) => `<script setup>${script}</script><template>${template}</template>`;
const withOptions = (options) => `defineOptions({ element: ${options} });`;
const RENDER_ROW = "tag.renderers = { row: () => 'works' };";

/** Each shows "works" only if its feature does. `page` runs with the element as `tag`. */
const FEATURES = {
  'scoped-slots': { source: sfc('', '<slot name="row" />'), page: RENDER_ROW },
  'async-setup': { source: sfc("const text = await 'works';", '<p>{{ text }}</p>') },
  attrs: {
    source: sfc(withOptions('{ attrs: true }'), '<p>{{ $attrs.text }}</p>'),
    page: "tag.setAttribute('text', 'works');",
  },
  form: {
    source: sfc(`${withOptions('{ form: true }')} defineProps(['value']);`, '<p>{{ value }}</p>'),
    page: "tag.value = tag.form === document.forms[0] ? 'works' : 'fails';",
  },
  'keep-alive': {
    source: sfc(
      `import { onActivated, ref } from 'vue'; ${withOptions('{ keepAlive: true }')}
      const text = ref(''); onActivated(() => (text.value = 'works'));`,
      '<p>{{ text }}</p>',
    ),
  },
};

async function buildTag(source, page = '') {
  const { root } = projectOf({
    'src/elements/MyTag.vue': source,
    'main.js': `import 'virtual:elements'; const tag = document.querySelector('my-tag'); ${page}`,
    'index.html': '<form><my-tag></my-tag></form><script type="module" src="main.js"></script>',
  });
  const plugins = [vue(), elements({ describe: false })];
  const { output } = await build({ root, configFile: false, logLevel: 'silent', plugins });
  const modules = Object.entries(output[0].modules).flatMap(([id, { renderedLength }]) =>
    renderedLength ? id : [],
  );
  return { folders: { '/': join(root, 'dist') }, has: (name) => modules.some((id) => id.includes(name)) };
}

describe('a build of one tag', () => {
  for (const [feature, { source, page }] of Object.entries(FEATURES)) {
    it(`has ${feature} alone, and that works`, async () => {
      const { folders, has } = await buildTag(source, page);
      assert.deepEqual(
        Object.keys(FEATURES).filter((name) => has(`features/${name}`)),
        [feature],
      );
      await inBrowser(folders, (opened) => showing(opened, 'my-tag', 'works'));
    });
  }

  it('has no lit-html if the tag cannot show a slot', async () => {
    const { has } = await buildTag(sfc('', '<p>Text</p>'));
    assert.deepEqual([has('wrap/host'), has('lit-html')], [true, false]);
  });

  it('has scoped slots if the script draws a slot through a component', async () => {
    const source = sfc(
      "import { useSlots } from 'vue'; const slots = useSlots();",
      '<component :is="slots.row" />',
    );
    const { folders } = await buildTag(source, RENDER_ROW);
    await inBrowser(folders, (opened) => showing(opened, 'my-tag', 'works'));
  });
});
