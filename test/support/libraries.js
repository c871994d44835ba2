import { createPinia, defineStore } from 'pinia';
import { ref } from 'vue';
import { createI18n, useI18n } from 'vue-i18n';
import { createMemoryHistory, createRouter, useRoute } from 'vue-router';

const useCounter = defineStore('counter', () => ({ count: ref(1) }));

export function createPlugins() {
  const routes = [{ path: '/:name?', component: { template: '<i>Routed</i>' } }];
  return {
    pinia: createPinia().use(({ store }) => void store.count++),
    router: createRouter({ history: createMemoryHistory(), routes }),
    i18n: createI18n({ legacy: false, locale: 'de', messages: { de: { hello: 'Hallo' } } }),
  };
}

/** Shows `Hallo Hallo 2 / Routed` if it has all three. */
export const UsesPlugins = {
  setup: () => ({ counter: useCounter(), route: useRoute(), t: useI18n().t }),
  template: `<p>{{ t('hello') }} {{ $t('hello') }} {{ counter.count }} {{ route.path }} <router-view /><router-link to="/next" /></p>`,
};
