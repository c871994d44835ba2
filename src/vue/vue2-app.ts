// Vue 2 installs a plugin on its constructor, and has no app object. An app's root instance is the nearest thing.
import type Vue from 'vue2';
import type { VueConstructor } from 'vue2';
import type { Cleanup } from '../common/types.js';
import { addHook } from './vue2-internals.js';

const APP_OPTIONS = ['router', 'store', 'i18n', 'pinia'];

/**
 * How likely an instance is to be the app's root. 0 is for a child, an event bus or one of ours. 1 is for a root with
 * no plugins, which may be a UI kit's popup. 2 is for a root with a router, a store or i18n.
 */
function rankOf({ $parent, $options }: Vue): number {
  const isOurs = $options.name?.startsWith('Bridge') || 'customElement' in $options;
  if ($parent || isOurs || !($options.el || $options.render || $options.template)) return 0;
  return APP_OPTIONS.some((name) => name in $options) ? 2 : 1;
}

/** Runs `start` now, and again with each root that becomes the app. The clean-up runs when that root is replaced or destroyed. */
export function followVue2App(Base: VueConstructor, start: (root?: Vue) => Cleanup): void {
  let stop: Cleanup | undefined = start();
  let current: Vue | undefined;
  function follow(root: Vue): void {
    const stopEarlier = stop;
    stop = start((current = root));
    stopEarlier?.();
    addHook(root, 'destroyed', () => {
      if (current !== root) return;
      stop?.();
      stop = current = undefined;
    });
  }
  Base.mixin({
    beforeCreate(this: Vue) {
      if (rankOf(this) > (current ? rankOf(current) : 0)) follow(this);
    },
  });
}
