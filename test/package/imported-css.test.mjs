// Every way in which CSS can belong to a tag, in every kind of build.
import assert from 'node:assert/strict';
import { readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { rollup } from 'rollup';
import Components from 'unplugin-vue-components/vite';
import { build, resolveConfig } from 'vite';
import forRollup from 'vue-element-bridge/rollup';
import elements from 'vue-element-bridge/vite';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser } from './support/browser.mjs';
import { inDevServer, projectOf } from './support/dev-server.mjs';
import { rollupBuild } from './support/rollup.mjs';
import { shell } from './support/scratch.mjs';

const green = (name) => `.${name} { color: green }`;
const WAYS = ['script', 'nested', 'helper', 'shared', 'own', 'late', 'child'];

const filesFor = (entry, childImport = '') => ({
  'index.html':
    '<!doctype html><script type="module" src="main.js"></script><my-card></my-card><i class="own"></i>',
  'main.js': `import '${entry}';`,
  'defaults.js': `import './shared.css'; export default { events: { one: { bubbles: true } } };`,
  'shared.css': green('shared'),
  'src/script.css': `/* it's here */ @import './nested.css'; ${green('script')} .own { color: red }`,
  'src/nested.css': green('nested'),
  'src/helper.ts': `import './helper.css'; export const word: string = 'ready';`,
  'src/helper.css': green('helper'),
  'src/late.js': `import './late.css';`,
  'src/late.css': green('late'),
  'src/components/MyChild.vue': `<template><i class="child"></i></template><style scoped>${green('child')}</style>`,
  'src/elements/Card.vue': `<script setup>
import '../script.css'; import { word } from '../helper'; ${childImport}
import('../late.js');
defineOptions({ element: { events: { two: { bubbles: true } } } });
</script>
<template><i v-for="name in ${JSON.stringify(WAYS.slice(0, -1)).replaceAll('"', "'")}" :class="name" /><MyChild /><i :class="$style.hashed" @click="$emit('one'), $emit('two')">{{ word }}</i></template>
<style>${green('own')}</style><style module>${green('hashed')}</style>`,
});

const OPTIONS = { describe: false, defaults: 'defaults.js', tagName: (name) => `my-${name.toLowerCase()}` };
const viteBuild = (root, plugins, more) =>
  build({ root, configFile: false, logLevel: 'silent', plugins, build: more });

const hasColours = (page, colours) =>
  page.waitForFunction(
    (wanted) =>
      [...(document.querySelector('my-card').shadowRoot?.querySelectorAll('i') ?? [])]
        .map((each) => getComputedStyle(each).color)
        .join() === wanted,
    {},
    colours.join(),
  );
const ALL_GREEN = Array(WAYS.length + 1).fill('rgb(0, 128, 0)');

async function expectStyled(page) {
  await hasColours(page, ALL_GREEN);
  const heard = await page.evaluate(() => {
    const types = [];
    for (const type of ['one', 'two']) document.addEventListener(type, () => types.push(type));
    document.querySelector('my-card').shadowRoot.lastElementChild.click();
    return types;
  });
  assert.deepEqual(heard, ['one', 'two']);
  assert.notEqual(await page.$eval('.own', (each) => getComputedStyle(each).color), ALL_GREEN[0]);
}

describe("a tag's CSS reaches its shadow root", () => {
  beforeEach(() => delete process.env.NODE_ENV);

  for (const [entry, order] of [
    ['virtual:elements', 'slice'],
    ['virtual:elements/lazy', 'reverse'],
  ]) {
    it(`with ${entry}, in vite build`, async () => {
      const { root } = projectOf(filesFor(entry));
      await viteBuild(root, [vue(), Components({ dts: false }), elements(OPTIONS)][order]());
      await inBrowser({ '/': join(root, 'dist') }, expectStyled);
    });

    it(`with ${entry}, in Rollup`, async () => {
      const { root, write } = projectOf(filesFor(entry, "import MyChild from '../components/MyChild.vue';"));
      await rollupBuild(root, OPTIONS);
      write('dist/index.html', filesFor(entry)['index.html']);
      await inBrowser({ '/': join(root, 'dist') }, expectStyled);
    });
  }

  it('on the server, from a folder that is a symbolic link', async () => {
    const { root } = projectOf({
      ...filesFor('virtual:elements'),
      'server.js': `import 'virtual:elements'; import { renderElements } from 'vue-element-bridge/server';
        renderElements('<my-card></my-card>').then(console.log);`,
    });
    renameSync(join(root, 'src/elements'), join(root, 'src/real'));
    symlinkSync(join(root, 'src/real'), join(root, 'src/elements'));
    await viteBuild(root, [vue(), elements(OPTIONS), Components({ dts: false })], { ssr: 'server.js' });
    const markup = shell('node dist/server.*js', root);
    for (const name of [...WAYS, '_hashed'])
      assert.match(markup, new RegExp(`\\.${name}[^{]*\\{ ?color: ?green`));
  });

  it('in vite dev, with hot reload', () =>
    inDevServer(
      filesFor('virtual:elements'),
      [vue(), elements(OPTIONS), Components({ dts: false })],
      async (page, { write, edit }) => {
        await expectStyled(page);
        await page.evaluate(() => (window.isSamePage = true));
        edit('src/script.css', 'green', 'blue');
        await hasColours(page, ALL_GREEN.with(0, 'rgb(0, 0, 255)'));
        write('src/added.css', 'i.script { color: black }');
        edit(
          'src/elements/Card.vue',
          "import '../script.css';",
          "import '../script.css'; import '../added.css';",
        );
        await hasColours(page, ALL_GREEN.with(0, 'rgb(0, 0, 0)'));
        assert.ok(await page.evaluate(() => window.isSamePage));
      },
    ));

  it('or the build warns, and names the file', async () => {
    const { root } = projectOf({
      'main.js': "import 'virtual:elements';",
      'src/elements/MyCard.vue': `<script setup>import 'kit/theme.css';</script><template><i /></template>`,
    });
    const warnings = [];
    const plugins = [forRollup({ dir: join(root, 'src/elements'), describe: false })];
    await rollup({ input: join(root, 'main.js'), plugins, onwarn: ({ message }) => warnings.push(message) });
    assert.match(warnings.join(), /MyCard\.vue imports kit\/theme\.css, which is external/);
  });
});

it('a template may use v-slot on an imported sibling, and v-model:name on a tag', async () => {
  const { root } = projectOf({
    'index.html':
      '<!doctype html><script type="module">import "virtual:elements"</script><my-table></my-table>',
    'src/elements/MyRow.vue': '<template><slot word="row" /></template>',
    'src/elements/MyToggle.vue': `<script setup>const open = defineModel('isOpen', { type: Boolean });</script><template><button @click="open = !open">Go</button></template>`,
    'src/elements/MyTable.vue': `<script setup>import { ref } from 'vue'; import MyRow from './MyRow.vue'; const open = ref(false);</script>
      <template><my-toggle v-model:is-open="open" /><my-row v-slot="{ word }"><p>{{ word }} {{ open }}</p></my-row></template>`,
  });
  await viteBuild(root, [vue(), elements({ describe: false })]);
  await inBrowser({ '/': join(root, 'dist') }, async (page) => {
    await page.locator('>>> button').click();
    await page.waitForFunction(
      () => document.querySelector('my-table').shadowRoot.textContent === 'row true',
    );
  });
});

it('the manifest and the types describe a component, however it is written', async () => {
  const { root, write } = projectOf({
    'index.html': '<script type="module">import "virtual:elements"</script>',
    'src/elements/OldStyle.vue': `<script>export default { props: { size: Number }, emits: ['a', 'b'] }</script><template><i /></template>`,
    'src/elements/OneLine.vue': `<script setup lang="ts">defineProps<{ modelValue?: string; tone?: 'a' | (string & {}) }>(); defineEmits<{ done: [count: number] }>();
      defineOptions({ element: { form: true } }); defineExpose({ grow: (by: number): number => by })</script><template><i /></template>`,
  });
  await viteBuild(root, [vue(), elements()]);
  const [old] = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json'), 'utf8')).modules[0]
    .declarations;
  assert.deepEqual(
    [old.events, old.attributes].map((list) => list.map(({ name }) => name)),
    [['a', 'b'], ['size']],
  );

  write(
    'uses.ts',
    `const line = document.createElement('one-line');
    line.tone = 'other';
    export const results: [number, boolean, string | undefined] = [line.grow(1), line.checkValidity(), line.name];
    line.removeEventListener('done', (event) => event.detail.toFixed());
    // @ts-expect-error
    line.tone = 1;`,
  );
  shell(
    `"${ROOT}/node_modules/.bin/tsc" --noEmit --strict --skipLibCheck --module preserve --target es2022 uses.ts dist/elements.d.ts`,
    root,
  );
});

it('vite dev stays in development for a library', async () => {
  const { root } = projectOf({});
  const config = await resolveConfig(
    { root, configFile: false, plugins: [vue(), elements()], build: { lib: { entry: 'main.js' } } },
    'serve',
  );
  assert.equal(config.define?.['process.env.NODE_ENV'], undefined);
});
