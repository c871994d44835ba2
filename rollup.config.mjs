import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import vue from 'unplugin-vue/rollup';

const { version } = createRequire(import.meta.url)('./package.json');

const NOTICE = `/*! vue-element-bridge ${version}, MIT. Includes Vue and its web-component-wrapper, (c) Yuxi (Evan) You and Vue contributors, MIT; and Lit, (c) Google LLC, BSD-3-Clause. */`;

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
    const { code } = await transform(css, { loader: 'css', minify: true });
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
        return id === 'vue' ? this.resolve('@vue/runtime-dom', importer) : null;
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

const plugins = () => [
  packageVersion,
  vue({
    isProduction: true,
    features: { customElement: true },
    template: { compilerOptions: { comments: false, hoistStatic: false, cacheHandlers: false } },
  }),
  styleStrings,
  esbuild({ target: 'es2022', include: /\.ts$/ }),
  nodeResolve({ browser: true }),
];

const isDependency = (id) => /^(lit|@lit|@vue\/web-component-wrapper)(\/|$)/.test(id);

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

export default [
  {
    input: ['src/index.ts', 'src/define.ts', 'src/react.ts'],
    external: (id) => id === 'vue' || isDependency(id),
    plugins: plugins(),
    output: modules('dist/vue3'),
    onwarn: (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning),
  },
  {
    input: 'src/vue2.ts',
    // The source calls Vue 2 `vue2`, to tell it from the built-ins' Vue 3. To its users it is `vue`.
    external: (id) => id === 'vue2' || isDependency(id),
    plugins: [...privateVue, ...plugins()],
    output: { ...modules('dist/vue2'), paths: { vue2: 'vue' } },
  },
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
          // Reordered comparisons and rewritten loops are larger once gzipped.
          compress: { passes: 3, lhs_constants: false, loops: false },
          format: { ascii_only: true, comments: false, preamble: NOTICE },
        }),
      ],
    },
  },
];
