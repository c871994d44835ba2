// What a Vite build adds for each import, gzipped, with Vue left out.
// It fails only past a guard, which is there to catch accidents such as a second Vue.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { printTally } from '../test/runner/tally.mjs';
import { ROOT } from './lib/run.mjs';

const kilobytes = (text) => gzipSync(text, { level: 9 }).length / 1000;
const using = (names, from, ...styles) =>
  `import { ${names} } from '${from}'; ${styles.map((style) => `import '${style}';`).join('')} window.kept = { ${names} };`;
const ours = (names, entry = '') => using(names, `vue-element-bridge${entry}`);

const ROWS = [
  { name: 'createAPI', code: ours('createAPI'), guard: 6, without: /lit-html|elements/ },
  {
    name: 'createAPI, from /vue2',
    code: ours('createAPI', '/vue2'),
    guard: 6,
    without: /lit-html|elements|vendor/,
  },
  { name: 'defineElement', code: ours('defineElement'), guard: 24, without: /elements/ },
  {
    name: 'toast',
    code: ours('toast'),
    guard: 29,
    without: /elements\/(header|loader|dialog)|plugin\/router/,
  },
  {
    name: 'toast, loading, setHeader, confirm',
    code: ours('toast, loading, setHeader, confirm'),
    guard: 42,
  },
  { name: 'the global script', file: 'dist/bridge.global.js', guard: 86 },
  { name: 'the plugin', code: ours('default as plugin').replace('{ default as plugin };', 'plugin;') },
  {
    name: 'the plugin, from /vue2',
    code: ours('default as plugin', '/vue2').replace('{ default as plugin };', 'plugin;'),
  },
  { name: 'peer: vue-create-api', code: `import plugin from 'vue-create-api'; window.kept = plugin;` },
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

async function measure(code) {
  const input = join(folder, 'entry.js');
  writeFileSync(input, code);
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    build: { write: false, modulePreload: false, rollupOptions: { input, external: ['vue'] } },
  });
  return {
    size: output.reduce((sum, file) => sum + kilobytes(file.code ?? file.source), 0),
    modules: Object.entries(output[0].modules)
      .filter(([, { renderedLength }]) => renderedLength)
      .map(([id]) => id.slice(ROOT.length)),
  };
}

const tally = { passed: 0, failed: 0 };
try {
  for (const { name, code, file, guard, without } of ROWS) {
    const { size, modules } = file
      ? { size: kilobytes(readFileSync(join(ROOT, file))) }
      : await measure(code);
    const stowaway = without && modules.find((id) => without.test(id));
    const problem = stowaway ? `pulls in ${stowaway}` : size > guard ? 'PAST ITS GUARD' : '';
    if (guard) tally[problem ? 'failed' : 'passed']++;
    console.log(
      `${name.padEnd(36)} ${size.toFixed(2).padStart(6)} kB ${guard ? `(guard ${guard})` : ''} ${problem}`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
printTally('size', tally);
process.exitCode = tally.failed ? 1 : 0;
