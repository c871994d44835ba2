import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import vue from 'unplugin-vue/rollup';
import { lowerCss } from './scripts/lib/lower-css.mjs';
import { plainPrivates } from './scripts/lib/plain-privates.mjs';

const { version } = createRequire(import.meta.url)('./package.json');

const NOTICE = `/*! vue-element-bridge ${version}, MIT. Includes Vue and its web-component-wrapper, (c) Yuxi (Evan) You and Vue contributors, MIT; and Lit, (c) Google LLC, BSD-3-Clause. */`;

/** The oldest browsers that we serve. */
const FLOOR = ['chrome100', 'safari15.4'];

/** Turns each `<style>` of an SFC into a minified string, which the compiler lists in the component's `styles`. */
const styleStrings = {
  name: 'style-strings',
  // For `<style src>`, which the Vue plugin leaves relative.
  resolveId: {
    order: 'pre',
    handler: (id, importer) => (/^\..*\.css\?vue/.test(id) ? join(dirname(importer), id) : null),
  },
  async transform(css, id) {
    if (!id.includes('?vue&type=style')) return null;
    const { code } = await transform(lowerCss(css), { loader: 'css', minify: true, target: FLOOR });
    return { code: `export default ${JSON.stringify(code.trim())}`, map: { mappings: '' } };
  },
};

/** Of package.json, the source reads the version alone. */
const packageVersion = {
  name: 'package-version',
  load: (id) => (id.endsWith('package.json') ? `export const version = '${version}'` : null),
};

/** The built-ins' own Vue 3, for pages that have another Vue or none. */
const privateVue = [
  {
    name: 'private-vue',
    resolveId: {
      order: 'pre',
      handler(id, importer) {
        // By file, since a build that resolves as Node does would get Vue's CommonJS.
        const name = id === 'vue' ? 'runtime-dom' : /^@vue\/(runtime-core|reactivity|shared)$/.exec(id)?.[1];
        return name ? this.resolve(`@vue/${name}/dist/${name}.esm-bundler.js`, importer) : null;
      },
    },
  },
  replace({
    preventAssignment: true,
    include: /node_modules[\\/]@vue[\\/]/,
    values: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  }),
];

/**
 * Rewrites the finished code, dependencies and compiled SFCs included, in the syntax of `target`. It is read as TypeScript,
 * so that class fields become plain assignments. Otherwise each module would get its own copy of a slow helper.
 */
const syntax = (target) => ({
  name: 'syntax',
  renderChunk: (code) =>
    transform(code, {
      target,
      loader: 'ts',
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
      sourcemap: true,
      legalComments: 'inline',
    }),
});

const plugins = (resolving = { browser: true }) => [
  packageVersion,
  vue({
    isProduction: true,
    features: { customElement: true },
    template: { compilerOptions: { comments: false, hoistStatic: false, cacheHandlers: false } },
  }),
  styleStrings,
  esbuild({ target: 'es2022', supported: { 'class-static-blocks': false }, include: /\.ts$/ }),
  nodeResolve(resolving),
];

const FOR_SERVER = ['parse5', 'vue/server-renderer'];

const isDependency = (id) => /^(lit|@lit)(\/|$)/.test(id);

/** A file per module, so that with `sideEffects` a bundler can leave out Lit and each element. */
const modules = (dir) => ({
  dir,
  format: 'es',
  sourcemap: true,
  preserveModules: true,
  preserveModulesRoot: '.',
  // npm would not pack a folder named node_modules.
  entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor')}.js`,
});

const VUE3_ENTRIES = [
  'src/index.ts',
  'src/define.ts',
  'src/react.ts',
  'src/testing.ts',
  'src/element-plus.ts',
  'src/server.ts',
];
const VUE2_ENTRIES = ['src/vue2.ts', 'src/element-ui.ts'];

const onwarn = (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning);

/** The source calls Vue 2 `vue2`, to tell it from the built-ins' Vue 3. To its users it is `vue`. */
const paths = { vue2: 'vue' };

/**
 * For Jest, and for bundlers that know neither `exports` nor newer syntax. Lit has no such build, so it is inside:
 * its build for Node, which loads with or without a DOM.
 */
const commonJs = (input, external, first = []) => ({
  input,
  external: [external, ...FOR_SERVER],
  plugins: [...first, ...plugins({ exportConditions: ['node', 'module'] }), plainPrivates, syntax('es2019')],
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    sourcemap: true,
    exports: 'named',
    esModule: true,
    interop: 'auto',
    chunkFileNames: `${external}-[name].js`,
    banner: NOTICE,
    paths,
  },
  onwarn,
});

export default [
  {
    input: [...VUE3_ENTRIES, 'src/wrap/vue3/for-build.ts'],
    external: (id) => id === 'vue' || FOR_SERVER.includes(id) || isDependency(id),
    plugins: [...plugins(), plainPrivates, syntax('es2020')],
    output: modules('dist/vue3'),
    onwarn,
  },
  {
    input: VUE2_ENTRIES,
    external: (id) => id === 'vue2' || isDependency(id),
    plugins: [...privateVue, ...plugins(), plainPrivates, syntax('es2020')],
    output: { ...modules('dist/vue2'), paths },
  },
  {
    input: ['src/vite.ts', 'src/rollup.ts', 'src/resolver.ts', 'src/nuxt.ts'],
    external: (id) => /^(node:|vue\/|@nuxt\/)/.test(id),
    plugins: [esbuild({ target: 'es2022' }), nodeResolve()],
    output: modules('dist/node'),
  },
  commonJs(VUE3_ENTRIES, 'vue'),
  commonJs(VUE2_ENTRIES, 'vue2', privateVue),
  {
    input: 'src/global.ts',
    plugins: [...privateVue, ...plugins()],
    output: {
      file: 'dist/bridge.global.js',
      format: 'iife',
      sourcemap: true,
      // Lit's browser build needs a document as it loads, and this entry too must import on a server.
      banner: 'if (typeof document !== "undefined")',
      plugins: [
        terser({
          ecma: 2022,
          compress: { passes: 2 },
          format: { ascii_only: true, comments: false, preamble: NOTICE },
        }),
      ],
    },
  },
];
