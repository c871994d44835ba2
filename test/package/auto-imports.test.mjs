import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import AutoImport from 'unplugin-auto-import/vite';
import { ElementPlusResolver } from 'unplugin-vue-components/resolvers';
import Components from 'unplugin-vue-components/vite';
import { build } from 'vite';
import { ElementServicesResolver } from 'vue-element-bridge/resolver';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { shell } from './support/scratch.mjs';
import { projectOf } from './support/dev-server.mjs';

const FILES = {
  'index.html': '<!doctype html><script type="module" src="main.js"></script><div id="app"></div>',
  'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');`,
  'App.vue': `<script setup>
const ask = () => ElMessageBox.confirm('Sure?').then(() => ElMessage.success('Saved'));
</script>
<template><el-button @click="ask">Save</el-button><p v-loading="true" element-loading-text="Wait">Text</p></template>`,
};

it("an app that auto-imports Element Plus gets our calls, and none of the kit's code for them", async () => {
  const { root } = projectOf(FILES, ['element-plus']);
  const options = { resolvers: [ElementServicesResolver(), ElementPlusResolver()], dts: false };
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [vue(), AutoImport(options), Components(options)],
  });

  await inBrowser({ '/': join(root, 'dist') }, async (page) => {
    await showing(page, 'app-loader', 'Wait');
    await page.click('.el-button');
    await page.locator('app-dialog >>> [part=ok]').click();
    await showing(page, 'app-toast', 'Saved');
  });
  const assets = join(root, 'dist/assets');
  const bundle = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  assert.match(bundle, /ElButton/);
  assert.doesNotMatch(bundle, /\bElMessage(Box)?\b|el-loading-mask|loading-number|\.el-message/);
});

it("our calls accept Element Plus's own option types", () =>
  void shell(
    'node_modules/.bin/tsc --ignoreConfig --noEmit --strict --skipLibCheck --module preserve --target es2022 test/types/element-kits.ts',
    ROOT,
  ));
