import { join } from 'node:path';
import { ROOT } from './run.mjs';

export const DEMO_FOLDERS = {
  '/dist/': join(ROOT, 'dist'),
  '/vue/': join(ROOT, 'node_modules/vue/dist'),
  '/': join(ROOT, 'examples/demo'),
};
