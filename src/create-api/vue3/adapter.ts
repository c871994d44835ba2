import type { App, ComponentPublicInstance, VNode } from 'vue';
import type { Dictionary } from '../../common/types.js';
import { contextFor } from '../../vue/vue3-content.js';
import { makeIdsUnique, renderNow, withContext } from '../../vue/vue3-internals.js';
import { vue3Owner } from '../../vue/vue3-owner.js';
import type { Adapter, MountRequest, Mounted } from '../adapter.js';
import { renderer } from './render-data.js';
import type { Runtime } from './runtime.js';

export const vue3Adapter = (vue: Runtime, app?: App): Adapter => ({
  callerOf(self) {
    const instance = (self as ComponentPublicInstance | undefined)?.$;
    return instance?.proxy ? { vm: instance.proxy, owner: vue3Owner(vue, instance) } : undefined;
  },
  membersOf: (caller) =>
    ((caller?.vm as ComponentPublicInstance | undefined)?.$.appContext ?? contextFor(undefined, app))?.config
      .globalProperties,
  isRef: vue.isRef,
  mount: (request) => mount(vue, request, app),
});

function mount(vue: Runtime, request: MountRequest, app: App | undefined): Mounted {
  const caller = (request.caller?.vm as ComponentPublicInstance | undefined)?.$;
  const context = contextFor(caller, app);
  const scope = vue.effectScope(true);
  let instance: unknown;
  /**
   * Actions that wait for the mount, or undefined after it. In a call from a `mounted` hook, Vue mounts only after the
   * call returns.
   */
  let deferred: (() => void)[] | undefined = [];

  const render = renderer(vue, request, (ref) => (instance ??= ref));
  const root: VNode = vue.h({
    setup() {
      makeIdsUnique(root.component!);
      vue.onErrorCaptured((error) => deferred && request.failed(error));
      vue.onMounted(() => {
        const actions = deferred!;
        deferred = undefined;
        for (const action of actions) action();
      });
      return (): VNode | undefined => {
        try {
          return render();
        } catch (error) {
          if (!deferred || request.failed(error) !== false) throw error;
        }
      };
    },
  });
  request.place();
  vue.render(withContext(root, context), request.host);

  return {
    instance: instance as Dictionary,
    refresh: (now) => (now ? renderNow(root.component!) : root.component!.proxy!.$forceUpdate()),
    watch: (getter, callback) => scope.run(() => vue.watch(getter, callback, { flush: 'sync' }))!,
    whenReady: (action) => void (deferred ? deferred.push(action) : action()),
    unmount: () => vue.render(null, request.host),
  };
}
