import type Vue from 'vue2';
import type {
  Component,
  ComponentOptions,
  CreateElement,
  VNode,
  VNodeChildren,
  VNodeData,
  VueConstructor,
} from 'vue2';
import { listenerKey } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import { declared } from '../../vue/component.js';
import {
  addHook,
  isRef,
  isReservedSlot,
  isVue2Instance,
  moveToEnd,
  ON_NODES,
  renderNow,
  reportNodes,
  SYNC_WATCH,
  withWatchersNow,
} from '../../vue/vue2-internals.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import type { Adapter, Mounted, MountRequest } from '../adapter.js';
import { checkSlotName } from '../slot-names.js';
import type { RenderData, RenderFn } from '../types.js';
import { withoutMarkup } from '../without-markup.js';

export const vue2Adapter = (Vue: VueConstructor, rootOptions?: ComponentOptions<Vue>): Adapter => ({
  callerOf: (self) => (isVue2Instance(self) ? { vm: self, owner: vue2Owner(self) } : undefined),
  eventsOf(component) {
    // Unless the component takes the listener as a prop.
    const props = declared(component, 'props').map(([name]) => name);
    return declared(component, 'emits').flatMap(([name]) => (props.includes(listenerKey(name)) ? [] : name));
  },
  membersOf: (caller) => caller?.vm ?? Vue.prototype,
  isRef,
  mount: (request) => mount(Vue, request, rootOptions),
});

/** Programs written for vue-create-api reach the named members through `instance.$parent`. */
interface Root extends Vue {
  [ON_NODES](node: Node): void;
  destroy(): void;
  updateRenderData(data: RenderData, renderFn: RenderFn | null): void;
}

function mount(Vue: VueConstructor, request: MountRequest, rootOptions?: ComponentOptions<Vue>): Mounted {
  let isMounting = true;
  const root = new Vue({
    name: 'BridgeCall',
    parent: request.caller?.vm as Vue | undefined,
    ...rootOptions,
    render(h: CreateElement) {
      try {
        // Vue changes the data object that it is given, so it gets a copy.
        const data = {
          ...request.data,
          on: { ...request.data.on },
          attrs: request.data.attrs && withoutMarkup(request.component, request.data.attrs as Dictionary),
          hook: { init: reportNodes },
        };
        const children = [request.renderFn?.(h as never) ?? []].flat() as (VNode | undefined)[];
        for (const child of children) checkSlotName(child?.data?.slot, isReservedSlot);
        return h(request.component as Component, data as VNodeData, children as VNodeChildren);
      } catch (error) {
        if (isMounting) request.failed(error);
        else throw error;
        return h();
      }
    },
    errorCaptured: (error: Error) => (isMounting ? request.failed(error) : undefined),
  }) as Root;
  // Fill the host before connecting it, which is faster.
  root[ON_NODES] = (node) => {
    request.host.appendChild(node);
    request.place();
  };
  root.destroy = () => request.destroy();
  root.updateRenderData = (data, renderFn) => Object.assign(request, { data, renderFn });
  root.$mount();
  isMounting = false;

  const [instance] = root.$children;
  if (instance) addHook(instance, 'destroyed', root.destroy);

  return {
    instance: instance as unknown as Dictionary,
    refresh(now) {
      if (!now) return root.$forceUpdate();
      withWatchersNow(instance!, () => renderNow(root));
      renderNow(instance!);
    },
    watch: (getter, callback) => root.$watch(getter, callback, SYNC_WATCH),
    whenReady: (action) => action(),
    unmount() {
      moveToEnd(root);
      root.$destroy();
      // The component may have moved it out of the host.
      if (root.$el.parentNode !== request.host) root.$el.remove();
    },
  };
}
