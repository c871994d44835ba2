import { unref } from 'vue';
import { isServer, appDocument } from '../common/page.js';
import type { Dictionary } from '../common/types.js';
import { instancesIn, providesOf, rootNodeOf } from './vue3-internals.js';

/**
 * What the page's app has told Element Plus, by `<el-config-provider>` or by its plugin. The kit's calls read that from
 * a variable of its own, which we cannot import, so we read what the kit provides to components.
 */
export function elementPlusConfig(): { locale?: object; zIndex?: number; message?: object } {
  if (isServer()) return {};
  const roots = [...appDocument().querySelectorAll('[data-v-app], #__nuxt')].flatMap(
    (each) => rootNodeOf(each)?.component ?? [],
  );
  const provider = roots.flatMap(instancesIn).find(({ type }) => type.name === 'ElConfigProvider');
  const found: Dictionary = { message: provider?.props.message };
  for (const instance of provider ? [provider] : roots) {
    const provides = provider ? providesOf(instance) : instance.appContext.provides;
    for (const key of Object.getOwnPropertySymbols(provides)) {
      const name = /^(locale|zIndex)ContextKey$/.exec(key.description ?? '')?.[1];
      if (name) found[name] ??= unref(provides[key]);
    }
  }
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value));
}
