// What each import adds to a small Vite app, gzipped, with Vue bundled in both.
// A missed target is printed. The script fails only past a guard, which is there to catch accidents such as a second Vue.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import elements from 'vue-element-bridge/vite';
import { printTally } from '../test/runner/tally.mjs';
import { bytesByModule } from './lib/bytes-by-module.mjs';
import { ROOT } from './lib/run.mjs';

const kilobytes = (text) => gzipSync(text, { level: 9 }).length / 1000;
const using = (names, from, ...styles) =>
  `import { ${names} } from '${from}'; ${styles.map((style) => `import '${style}';`).join('')} window.kept = { ${names} };`;
const ours = (names, entry = '') => using(names, `vue-element-bridge${entry}`);

const ROWS = [
  { name: 'createAPI', code: ours('createAPI'), guard: 7, without: /lit-html|elements/ },
  {
    name: 'createAPI, from /vue2',
    code: ours('createAPI', '/vue2'),
    guard: 7,
    isVue2: true,
    without: /lit-html|elements|vendor/,
  },
  { name: 'defineElement', code: ours('defineElement'), guard: 32, without: /elements|devtools|hot-reload/ },
  {
    name: 'one plain tag, by the build plugin',
    code: `import 'virtual:elements';`,
    hasTags: true,
    target: 22,
    guard: 20,
    without: /features\/(form|shadow|keep-alive|async-setup|devtools)|lit-html/,
  },
  {
    name: 'toast',
    code: ours('toast'),
    target: 27,
    guard: 37,
    without: /elements\/(header|loader|dialog)|plugin\/router|features\/hydration/,
  },
  {
    name: 'toast, loading, setHeader, confirm',
    code: ours('toast, loading, setHeader, confirm'),
    target: 42,
    guard: 58,
  },
  { name: 'the global script', file: 'dist/bridge.global.js', target: 90, guard: 106 },
  { name: 'the plugin', code: ours('default as plugin').replace('{ default as plugin };', 'plugin;') },
  {
    name: 'the plugin, from /vue2',
    code: ours('default as plugin', '/vue2').replace('{ default as plugin };', 'plugin;'),
    isVue2: true,
  },
  { name: 'peer: defineCustomElement', code: using('defineCustomElement', 'vue') },
  {
    name: 'peer: vue-create-api',
    isVue2: true,
    code: `import plugin from 'vue-create-api'; window.kept = plugin;`,
  },
  { name: 'peer: Lit', code: using('ReactiveElement, render', 'lit') },
  { name: 'peer: vue-sonner', code: using('toast, Toaster', 'vue-sonner', 'vue-sonner/style.css') },
  {
    name: 'peer: Vant',
    code: using(
      'showToast, showLoadingToast, showConfirmDialog, NavBar',
      'vant',
      ...['toast', 'dialog', 'nav-bar'].map((name) => `vant/es/${name}/style/index.mjs`),
    ),
  },
  {
    name: 'peer: Element Plus',
    code: using(
      'ElMessage, ElLoading, ElMessageBox, ElPageHeader',
      'element-plus',
      ...['message', 'loading', 'message-box', 'page-header'].map(
        (name) => `element-plus/es/components/${name}/style/css`,
      ),
    ),
  },
];

// Inside the package, so that its own name resolves.
const folder = mkdtempSync(join(ROOT, '.size-'));

mkdirSync(join(folder, 'tags'));
writeFileSync(
  join(folder, 'tags/PlainTag.vue'),
  '<script setup>defineProps({ name: String });</script><template><b>{{ name }}</b></template><style>b { color: green }</style>',
);
writeFileSync(
  join(folder, 'App.vue'),
  `<script setup>import { ref } from 'vue'; const count = ref(0);</script><template><button @click="count++">{{ count }}</button></template>`,
);
const APP = `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');`;
const VUE2_APP = `import Vue from 'vue'; new Vue({ el: '#app', render: (h) => h('button') });`;

async function measure({ code = '', isVue2, hasTags }) {
  const input = join(folder, 'entry.js');
  writeFileSync(input, (isVue2 ? VUE2_APP : APP) + code);
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    plugins: [vue(), hasTags && elements({ dir: join(folder, 'tags'), describe: false })],
    resolve: { alias: isVue2 ? { vue: 'vue2' } : {} },
    build: { write: false, modulePreload: false, sourcemap: 'hidden', rollupOptions: { input } },
  });
  const files = output.filter(({ fileName }) => !fileName.endsWith('.map'));
  return {
    size: files.reduce((sum, file) => sum + kilobytes(file.code ?? file.source), 0),
    ids: Object.entries(output[0].modules).flatMap(([id, { renderedLength }]) =>
      renderedLength ? id.replace(ROOT, '') : [],
    ),
    bytes: () => bytesByModule(output[0].code, JSON.parse(output[0].map.toString())),
  };
}

function measureFile(file) {
  const read = (name) => readFileSync(join(ROOT, name), 'utf8');
  return {
    size: kilobytes(read(file)),
    bytes: () => bytesByModule(read(file), JSON.parse(read(`${file}.map`))),
  };
}

function printAddedBytes(bytes, base) {
  const added = [...bytes].map(([name, count]) => [name, count - (base?.get(name) ?? 0)]);
  for (const [name, count] of added.sort((one, other) => other[1] - one[1]))
    if (count > 0) console.log(`  ${String(count).padStart(7)} ${name}`);
}

const tally = { passed: 0, failed: 0 };
try {
  const [app, vue2App] = [await measure({}), await measure({ isVue2: true })];
  for (const row of ROWS) {
    const { name, file, target, guard, without, isVue2 } = row;
    const { size: total, ids, bytes } = file ? measureFile(file) : await measure(row);
    const base = file ? undefined : isVue2 ? vue2App : app;
    const size = total - (base?.size ?? 0);
    const unwanted = without && ids.find((id) => without.test(id));
    const problem = unwanted ? `pulls in ${unwanted}` : size > guard ? 'PAST ITS GUARD' : '';
    if (guard) tally[problem ? 'failed' : 'passed']++;
    console.log(
      `${name.padEnd(36)} ${size.toFixed(2).padStart(6)} kB ${guard ? `(guard ${guard})` : ''} ${size > target ? `misses its target of ${target}` : ''} ${problem}`,
    );
    if (process.argv.includes(name)) printAddedBytes(bytes(), base?.bytes());
  }
} finally {
  rmSync(folder, { recursive: true });
}
printTally('size', tally);
process.exitCode = tally.failed ? 1 : 0;
