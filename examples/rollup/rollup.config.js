import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import elements from 'vue-element-bridge/rollup';

export default {
  input: 'src/main.js',
  output: { file: 'dist/user-card.js' },
  plugins: [
    elements({ describe: false }),
    nodeResolve({ browser: true }),
    replace({ preventAssignment: true, 'process.env.NODE_ENV': '"production"' }),
  ],
};
