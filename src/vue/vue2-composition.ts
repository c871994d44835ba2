import type * as Vue2 from 'vue2';
import { refuse } from '../common/errors.js';
import { inSetup } from './in-setup.js';

export type Composition = Pick<typeof Vue2, 'getCurrentInstance' | 'unref' | 'watch'>;

/** The component whose `setup` is calling the composable `name`. `vue` is a whole module, since Vue 2.6 lacks these names. */
export function vue2Caller(name: string, vue: Partial<Composition>): Vue2.default {
  const current =
    vue.getCurrentInstance ?? refuse(`${name}() needs Vue 2.7; on Vue 2.6, call the services on \`this\``);
  return inSetup(name, current()).proxy;
}
