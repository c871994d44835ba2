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
import type { Adapter, Mounted, CallView } from '../adapter.js';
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
  mount: (view) => mount(Vue, view, rootOptions),
});

/** Programs written for vue-create-api reach the named members through `instance.$parent`. */
interface Root extends Vue {
  [ON_NODES](node: Node): void;
  destroy(): void;
  updateRenderData(data: RenderData, renderFn: RenderFn | null): void;
}

function mount(Vue: VueConstructor, view: CallView, rootOptions?: ComponentOptions<Vue>): Mounted {
  let isMounting = true;
  const root = new Vue({
    name: 'BridgeCall',
    parent: view.caller?.vm as Vue | undefined,
    ...rootOptions,
    render(h: CreateElement) {
      try {
        // Copies, because Vue takes the data that it is given apart.
        const data = {
          ...view.data,
          on: { ...view.data.on },
          attrs: view.data.attrs && withoutMarkup(view.component, view.data.attrs as Dictionary),
          hook: { init: reportNodes },
        };
        const children = [view.renderFn?.(h as never) ?? []].flat() as (VNode | undefined)[];
        for (const child of children) checkSlotName(child?.data?.slot, isReservedSlot);
        return h(view.component as Component, data as VNodeData, children as VNodeChildren);
      } catch (error) {
        if (isMounting) view.failed(error);
        else throw error;
        return h();
      }
    },
    errorCaptured: (error: Error) => (isMounting ? view.failed(error) : undefined),
  }) as Root;
  // Filled first and connected once, which is quicker than the other way round.
  root[ON_NODES] = (node) => {
    view.host.appendChild(node);
    view.place();
  };
  root.destroy = () => view.destroy();
  root.updateRenderData = (data, renderFn) => Object.assign(view, { data, renderFn });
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
      if (root.$el.parentNode !== view.host) root.$el.remove();
    },
  };
}
