import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import elements from 'vue-element-bridge/vite';
import { inBrowser } from './support/browser.mjs';
import { inDevServer, projectOf } from './support/dev-server.mjs';
import { rollupBuild } from './support/rollup.mjs';
import { shell } from './support/scratch.mjs';

const GREEN = 'rgb(0, 128, 0)';
const styled = (name) => `<script>(globalThis.runs ??= []).push('${name}'); export default {};</script>
<template><i class="${name}">${name}</i></template><style>.${name} { color: green }</style>`;

const filesFor = (entry, shared = '@/shared') => ({
  'index.html':
    '<!doctype html><script type="module" src="main.js"></script><div id="app"></div><i class="own"></i>',
  'main.js': `import { createApp } from 'vue'; import App from './App.vue'; import '${entry}'; createApp(App).mount('#app');`,
  'App.vue': `<script setup>import Both from './src/shared/Both.vue';</script><template><Both /><user-card count="3" value="4" /></template>`,
  'defaults.js': `import { createApp } from 'vue'; export default { app: createApp({}).provide('word', 'given'), detail: 'array' };`,
  'src/shared/index.js': `export { default as Both } from './Both.vue'; export { default as Own } from './Own.vue';`,
  'src/shared/Both.vue': styled('both'),
  'src/shared/Own.vue': styled('own'),
  'src/shared/Late.vue': styled('late'),
  'src/elements/props.ts': 'export interface Props { count: number }',
  'src/elements/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/elements/UserCard.vue': `<script setup lang="ts">
import { defineAsyncComponent, inject } from 'vue';
import { Both, Own } from '${shared}/index.js';
import type { Props } from './props';
const Late = defineAsyncComponent(() => import('../shared/Late.vue'));
const [word, tone] = [inject('word'), 'green'];
const { count } = defineProps<Props>();
const model = defineModel<number>();
defineOptions({ element: { form: true, detail: 'value' } });
</script>
<template><p>{{ count + 1 }} {{ model! + 1 }} {{ word }}</p><Both /><Own /><Late /></template>
<style scoped lang="scss">$size: 33px; p { color: v-bind(tone); font-size: $size; background: url(./dot.svg) }</style>`.replaceAll(
    '\n',
    '\r\n',
  ),
});

const aliasing = {
  name: 'alias',
  config: ({ root }) => ({ resolve: { alias: { '@': join(root, 'src') } } }),
};
const pluginsWith = (options) => [aliasing, vue(), elements({ describe: false, ...options })];
const viteBuild = (root, options, more) =>
  build({ root, configFile: false, logLevel: 'silent', plugins: pluginsWith(options), build: more });

const textShows = (page, tag, text) =>
  page.waitForFunction(
    (...[name, wanted]) => document.querySelector(name)?.shadowRoot?.textContent.includes(wanted),
    {},
    tag,
    text,
  );

async function expectWorking(page) {
  await textShows(page, 'user-card', '4 5 givenbothownlate');
  const seen = await page.evaluate(() => {
    const card = document.querySelector('user-card');
    const colors = (root) => [...root.querySelectorAll('i')].map((each) => getComputedStyle(each).color);
    const { color, fontSize, backgroundImage } = getComputedStyle(card.shadowRoot.querySelector('p'));
    return [
      colors(card.shadowRoot),
      colors(document),
      color,
      fontSize,
      /svg/.test(backgroundImage),
      card.willValidate,
      globalThis.runs.sort(),
    ];
  });
  assert.deepEqual(seen, [
    [GREEN, GREEN, GREEN],
    [GREEN, 'rgb(0, 0, 0)'],
    GREEN,
    '33px',
    true,
    true,
    ['both', 'late', 'own'],
  ]);
}

describe('the build plugin', () => {
  // Vite sets it for the whole process, and a server that inherits a build's has no hot reload.
  beforeEach(() => delete process.env.NODE_ENV);

  for (const entry of ['virtual:elements', 'virtual:elements/lazy']) {
    it(`builds an app with ${entry}, by Vite`, async () => {
      const { root } = projectOf(filesFor(entry));
      await viteBuild(root, { defaults: 'defaults.js' });
      await inBrowser({ '/': join(root, 'dist') }, expectWorking);
    });

    it('and by Rollup', async () => {
      const { root, write } = projectOf(filesFor(entry, '../shared'));
      await rollupBuild(root);
      write('dist/index.html', filesFor(entry)['index.html']);
      await inBrowser({ '/': join(root, 'dist') }, expectWorking);
    });
  }

  for (const entry of ['virtual:elements', 'virtual:elements/lazy']) {
    it(`makes a server build with ${entry}, whose tags render there and hydrate`, async () => {
      const files = filesFor(entry);
      const { root, write } = projectOf({
        ...files,
        'main.js': files['main.js'].replaceAll('createApp', 'createSSRApp'),
        'server.js': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import '${entry}';
          import { renderElements } from 'vue-element-bridge/server'; import App from './App.vue';
          renderToString(createSSRApp(App)).then(renderElements).then(console.log);`,
      });
      await viteBuild(root, { defaults: 'defaults.js' }, { ssr: 'server.js', outDir: 'server' });
      const markup = shell('node server/server.*js', root).trim();
      assert.match(markup, /both<\/i><user-card count="3"[^]*\.late\b[^]*font-size: ?33px[^]*4 5 given/);

      const keep = `<script>window.first = document.querySelector('user-card').shadowRoot.querySelector('p')</script>`;
      write('index.html', files['index.html'].replace('</div>', `${markup}</div>${keep}`));
      await viteBuild(root, { defaults: 'defaults.js' });
      await inBrowser({ '/': join(root, 'dist') }, async (page) => {
        await page.waitForFunction(() => globalThis.runs?.length === 3);
        await expectWorking(page);
        assert.ok(await page.evaluate(() => window.first.isConnected));
      });
    });
  }

  it('serves, with hot reload, and with files added, renamed and removed', () =>
    inDevServer(
      filesFor('virtual:elements'),
      pluginsWith({ defaults: 'defaults.js' }),
      async (page, { root, write, edit }) => {
        await expectWorking(page);
        await page.evaluate(() => (window.isSamePage = true));
        edit('src/shared/Both.vue', 'color: green', 'color: blue');
        await page.waitForFunction(() =>
          [document, document.querySelector('user-card').shadowRoot].every(
            (each) => getComputedStyle(each.querySelector('.both')).color === 'rgb(0, 0, 255)',
          ),
        );
        assert.ok(await page.evaluate(() => window.isSamePage));
        const hasOnly = (wanted) =>
          page.waitForFunction(
            (tags) =>
              customElements.get('user-card') &&
              ['new-one', 'new-two'].filter((tag) => customElements.get(tag)).join() === tags,
            {},
            wanted,
          );
        write('src/elements/NewOne.vue', '<template>New</template>');
        await hasOnly('new-one');
        renameSync(join(root, 'src/elements/NewOne.vue'), join(root, 'src/elements/NewTwo.vue'));
        await hasOnly('new-two');
        rmSync(join(root, 'src/elements/NewTwo.vue'));
        await hasOnly('');
      },
    ));

  it('gives a lazy tag its props at once, reports a chunk that fails, and tries it again', async () => {
    const { root } = projectOf({
      'index.html': '<!doctype html><script type="module">import "virtual:elements/lazy"</script><body>',
      'src/elements/UserCard.vue':
        '<script setup>defineProps({ count: Number })</script><template>{{ count + 1 }}</template>',
    });
    await viteBuild(root);
    await inBrowser({ '/': join(root, 'dist') }, async (page) => {
      const connect = () =>
        page.evaluate(async () => {
          const card = document.createElement('user-card');
          card.setAttribute('count', '3');
          const seen = [card.count];
          window.reportError = ({ message }) => seen.push(/<user-card> failed/.test(message));
          await document.body.appendChild(card).updateComplete;
          return [...seen, card.shadowRoot.textContent];
        });
      page.removeAllListeners('console');
      await page.setOfflineMode(true);
      assert.deepEqual(await connect(), [3, true, '']);
      await page.setOfflineMode(false);
      assert.deepEqual(await connect(), [3, '4']);
    });
  });

  const sfc = '<template>A</template>';
  const mistakes = [
    [{}, /no folder .*src\/elements.*\{ dir \}/],
    [{ 'src/elements/sub/UserCard.vue': sfc }, /has no \.vue file/],
    [{ 'src/elements/Card.vue': sfc }, /Card\.vue would be <card>.*prefix/],
    [
      { 'src/elements/UserCard.vue': sfc, 'src/elements/user-card.vue': sfc },
      /UserCard\.vue and .*user-card\.vue.*rename/,
    ],
    [
      { 'src/elements/UserCard.vue': '<script>const element = {}; export default { element };</script>' },
      /UserCard\.vue cannot be read.*literals/,
    ],
  ];
  for (const [files, message] of mistakes) {
    it(`fails with ${message}`, () =>
      assert.rejects(
        viteBuild(
          projectOf({
            'index.html': '<script type="module">import "virtual:elements/lazy"</script>',
            ...files,
          }).root,
        ),
        message,
      ));
  }
});
