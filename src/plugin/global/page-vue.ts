import type * as Vue3 from 'vue';
import type * as Vue2Exports from 'vue2';
import { refuse } from '../../common/errors.js';
import { appWindow } from '../../common/page.js';

/** Vue 2's script puts its composition functions on the constructor. */
type Vue2 = Vue2Exports.VueConstructor & typeof Vue2Exports;

const pageVue = (): Partial<typeof Vue3> | undefined =>
  (appWindow() as object as { Vue?: Partial<typeof Vue3> }).Vue;

export const pageVue2 = (): Vue2 | undefined =>
  pageVue()?.version?.startsWith('2.') ? (pageVue() as unknown as Vue2) : undefined;

export const pageVue3 = (): typeof Vue3 | undefined =>
  pageVue()?.createApp ? (pageVue() as typeof Vue3) : undefined;

export const noVue = (call: string, wanted = 'Vue 2 or Vue 3.5'): never =>
  refuse(
    `${call}() runs your component on the page's own Vue, but window.Vue is not ${wanted}; load it first`,
  );

/** Runs `on2` or `on3`, for the Vue that the page has loaded by now. `call` names the function in the error. */
export function onPageVue<Result>(
  call: string,
  on2: (Vue: Vue2) => Result,
  on3: (vue: typeof Vue3) => Result,
): Result {
  const vue2 = pageVue2();
  return vue2 ? on2(vue2) : on3(pageVue3() ?? noVue(call));
}
