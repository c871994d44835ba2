// Serves the built package as it is, and bundles what a browser cannot load by itself: SFCs and CommonJS.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/lib/run.mjs';
import { sfcPlugin } from './sfc-plugin.mjs';
import { tailwind } from './tailwind.mjs';
import { vueFlags } from './vue-flags.mjs';

const { exports } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));

/** One copy of each on a page, shared by the tests and the package. */
const SHARED = {
  vue: 'vue/dist/vue.esm-bundler.js',
  vue2: './node_modules/vue2/dist/vue.esm.js',
  '@lit/reactive-element': '@lit/reactive-element',
  'lit/html.js': 'lit/html.js',
  'lit/directive-helpers.js': 'lit/directive-helpers.js',
};

/** A test file named `*.prod.test.js` runs on production builds; `*.lean.test.js` also has no Options API. */
const modeOf = (path) => /\.(prod|lean)\.test\.js/.exec(path)?.[1] ?? 'dev';

async function bundle(mode, options) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    format: 'esm',
    outdir: 'out',
    logLevel: 'silent',
    define: vueFlags(mode),
    ...options,
  });
  return outputFiles[0].text;
}

const bundleTest = (path) =>
  bundle(modeOf(path), {
    entryPoints: [`.${path}`],
    // The fake clock asks for Node's `util`, and does without.
    external: ['vue', 'vue2', 'vue-element-bridge', '/__web-dev-server__web-socket.js', 'util'],
    plugins: [sfcPlugin(modeOf(path) !== 'dev')],
  });

function importMap(mode) {
  const vendor = (name) => `/vendor/${mode}/${name}`;
  const own = Object.entries(exports).map(([name, { default: file }]) => [
    `vue-element-bridge${name.slice(1)}`,
    file?.slice(1),
  ]);
  return {
    imports: Object.fromEntries([...own, ...Object.keys(SHARED).map((name) => [name, vendor(name)])]),
    scopes: { '/dist/vue2/': { vue: vendor('vue2') } },
  };
}

export const testPage = (mode) => (framework) =>
  pageWith(mode, `<script type="module" src="${framework}"></script>`, '');

const pageWith = (mode, head, body) => `<!doctype html>
<html lang="en">
  <head>
    <title>Test</title>
    <script type="importmap">${JSON.stringify(importMap(mode))}</script>
    <script>
      // A bundler would define this in the package's code too.
      window.__VUE_OPTIONS_API__ = ${mode !== 'lean'};
      // Without devtools, Vue's development build holds on to every component for seconds, in case they come.
      window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} };
      console.info = () => {};
    </script>
    ${head}
  </head>
  <body>${body}</body>
</html>`;

async function renderOnServer(body) {
  await import('../fixtures/server-elements.js');
  const { renderElements } = await import('vue-element-bridge/server');
  return renderElements(pageWith('dev', '<style>.page { color: blue }</style>', body));
}

/** Firefox ignores an import map that follows a module, and the runner puts its own at the top of the head. */
export async function importMapFirst(context, next) {
  await next();
  if (typeof context.body !== 'string' || !context.response.is('html')) return;
  context.body = context.body.replace(/(<head>)([^]*?)(<script type="importmap">.*?<\/script>)/, '$1$3$2');
}

export function servePlugin() {
  const bundles = new Map();
  return {
    name: 'serve',
    async serve({ path, query }) {
      if (path === '/test/fixtures/pages/server')
        return { body: await renderOnServer(query.body), type: 'html' };
      const [, version] = /^\/tailwind(\d)\.css$/.exec(path) ?? [];
      if (version) return { body: await tailwind[version](query.classes.split(' ')), type: 'css' };
      const [, mode, name] = /^\/vendor\/(\w+)\/(.+)$/.exec(path) ?? [];
      if (name && !bundles.has(path)) bundles.set(path, bundle(mode, { entryPoints: [SHARED[name]] }));
      if (name) return { body: await bundles.get(path), type: 'js' };
      if (path.endsWith('.test.js')) return { body: await bundleTest(path), type: 'js' };
    },
  };
}
