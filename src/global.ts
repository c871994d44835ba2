import { start } from './plugin/global/index.js';

export type {} from './plugin/globals.js';

start();
