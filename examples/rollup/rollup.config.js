import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import vue from 'unplugin-vue/rollup';

// The Vue plugin imports each <style> for the component's `styles`, and expects a string back.
const styleStrings = {
  name: 'style-strings',
  transform: (css, id) => (id.includes('?vue&type=style') ? `export default ${JSON.stringify(css)}` : null),
};

export default {
  input: 'src/main.js',
  output: { file: 'dist/user-card.js' },
  plugins: [
    vue({ isProduction: true, features: { customElement: true } }),
    styleStrings,
    nodeResolve({ browser: true }),
    replace({ preventAssignment: true, 'process.env.NODE_ENV': '"production"' }),
  ],
};
