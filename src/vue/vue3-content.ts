import type * as Vue from 'vue';
import type { VueContent } from '../common/content.js';
import { derive } from '../common/derive.js';
import type { Cleanup } from '../common/types.js';
import { contextOf, providesOf, withContext, type Instance } from './vue3-internals.js';

/** The apps that have a plugin of ours, so that a call with no caller can have a context. Never filled on a server. */
const installedApps: Set<Vue.App> = new Set();

export function noteInstalled(app: Vue.App): void {
  installedApps.add(app);
  app.onUnmount(() => installedApps.delete(app));
}

/** What a child of `caller` would have, or else what `app`, or the last one to install a plugin, gives. */
export function contextFor(
  caller: Instance | undefined,
  app: Vue.App | undefined = [...installedApps].pop(),
): Vue.AppContext | null {
  if (caller) return derive(caller.appContext, { provides: providesOf(caller) });
  return app ? contextOf(app) : null;
}

/** `caller` is an instance, or an app's context. */
export const drawWithVue3 =
  ({ h, render }: Pick<typeof Vue, 'h' | 'render'>, content: VueContent, caller: object | undefined) =>
  (container: HTMLElement): Cleanup => {
    const root = h({
      name: 'BridgeContent',
      render: () => (typeof content === 'function' ? content(h as never) : content),
    });
    const context = caller && 'app' in caller ? (caller as Vue.AppContext) : contextFor(caller as Instance);
    render(withContext(root, context), container);
    return () => render(null, container);
  };
