// A widget that is built with a UI kit has to look on someone else's page as it does in an ordinary Vue app.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { ElementPlusResolver } from 'unplugin-vue-components/resolvers';
import Components from 'unplugin-vue-components/vite';
import { build } from 'vite';
import elements from 'vue-element-bridge/vite';
import { inBrowser, waitFor } from './support/browser.mjs';
import { projectOf } from './support/dev-server.mjs';

const PAGE_CSS = 'h1 { color: purple } button { background: red; padding: 2em } .panel { display: none }';
const pageOf = (css, content) =>
  `<!doctype html><style>body { margin: 0 } ${css}</style><div style="height: 200px">${content}</div><section><h1>Host</h1><button>Theirs</button></section>`;

const PAGES = {
  'index.html': pageOf(
    PAGE_CSS,
    '<my-widget></my-widget><script type="module">import "virtual:elements"</script>',
  ),
  'alone.html': pageOf(PAGE_CSS, ''),
  'app.html': pageOf('', '<div id="app"></div><script type="module" src="app.js"></script>'),
  'app.js': `import { createApp } from 'vue'; import Widget from './src/elements/MyWidget.vue'; createApp(Widget).mount('#app');`,
};

const PROJECTS = {
  'Element Plus through auto-imports': {
    packages: ['element-plus'],
    plugins: () => [Components({ resolvers: [ElementPlusResolver()], dts: false })],
    files: {
      'src/elements/MyWidget.vue':
        '<template><el-card class="panel" shadow="never"><el-button type="primary">Save</el-button><el-tag disable-transitions>New</el-tag></el-card></template>',
    },
  },
  'Tailwind 4 and a Reka UI dialog': {
    packages: ['reka-ui', 'tailwindcss'],
    plugins: () => [tailwind()],
    opener: '>>> .opener',
    files: {
      'src/elements/MyWidget.vue': `<script setup>
import { DialogClose, DialogContent, DialogDescription, DialogPortal, DialogRoot, DialogTitle, DialogTrigger } from 'reka-ui';
</script>
<template>
  <DialogRoot>
    <DialogTrigger class="opener rounded bg-black p-2 text-white">Open</DialogTrigger>
    <DialogPortal disabled>
      <DialogContent class="panel fixed top-12 left-4 w-80 rounded-lg border bg-white p-6 shadow-lg">
        <DialogTitle class="text-lg font-semibold">Edit</DialogTitle>
        <DialogDescription class="text-sm text-gray-500">Change your name.</DialogDescription>
        <DialogClose class="closer rounded border px-2 outline-none">Done</DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>
<style>@import 'tailwindcss';</style>`,
    },
  },
};

for (const [name, { packages, plugins, files, opener }] of Object.entries(PROJECTS)) {
  describe(`a widget with ${name}`, () => {
    it('looks as in an app, and leaves the page alone', async () => {
      const { root, write } = projectOf({ ...PAGES, ...files }, packages);
      const buildPages = (names, outDir, ...more) =>
        build({
          root,
          configFile: false,
          logLevel: 'silent',
          plugins: [vue(), ...plugins(), ...more],
          build: { outDir, rollupOptions: { input: names.map((each) => join(root, each)) } },
        });
      await buildPages(['index.html', 'alone.html'], 'widget', elements({ describe: false }));
      await buildPages(['app.html'], 'app');
      write('app/index.html', '<!doctype html>');

      async function shoot(folder, file, selector) {
        return inBrowser({ '/': join(root, folder) }, async (page) => {
          await page.goto(new URL(file, page.url()).href);
          if (selector !== 'section' && opener) {
            await page.locator(opener).click();
            // A press inside must not count as one outside.
            await page.locator('>>> h2').click();
          }
          const picture = await (await waitFor(page, selector)).screenshot({ encoding: 'base64' });
          if (selector !== 'section' && opener) {
            await page.locator('>>> .closer').click();
            await page.waitForSelector(selector, { hidden: true });
          }
          return picture;
        });
      }
      assert.ok(
        (await shoot('widget', 'index.html', '>>> .panel')) === (await shoot('app', 'app.html', '.panel')),
        'the widget differs',
      );
      assert.ok(
        (await shoot('widget', 'index.html', 'section')) === (await shoot('widget', 'alone.html', 'section')),
        'the page differs',
      );
    });
  });
}
