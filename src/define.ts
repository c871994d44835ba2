import { defineOnPage } from './plugin/install.js';
import { bridge } from './plugin/vue3/index.js';

export type {} from './plugin/globals.js';

defineOnPage(bridge);
