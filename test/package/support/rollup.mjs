import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import { rollup } from 'rollup';
import elements from 'vue-element-bridge/rollup';
import { vueFlags } from '../../runner/vue-flags.mjs';

/** Builds the project's `main.js` into `dist`, with the tags in `src/elements` and the options in `defaults.js`. */
export async function rollupBuild(root, options) {
  const plugins = [
    elements({
      describe: false,
      ...options,
      dir: join(root, 'src/elements'),
      defaults: join(root, 'defaults.js'),
    }),
    nodeResolve({ browser: true }),
    replace({ preventAssignment: true, values: vueFlags('prod') }),
  ];
  const bundle = await rollup({ input: join(root, 'main.js'), plugins, onwarn() {} });
  await bundle.write({ dir: join(root, 'dist') });
}
