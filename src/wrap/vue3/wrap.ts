import { assemble } from '../assemble.js';
import { allVue3Features } from '../feature-lists.js';
import { vue3Platform } from './platform.js';
import type { Runtime } from './runtime.js';

export const wrapVue3 = (vue: Runtime, label: string, source: object, options?: object): object =>
  assemble(label, source, options, vue3Platform(vue), allVue3Features());
