import type * as Vue from 'vue';
import { reportUncaught } from '../common/errors.js';
import { listenerKey } from '../common/names.js';
import type { DrawView, ViewState } from '../common/views.js';
import { declaredProps } from './view-props.js';
import { contextFor } from './vue3-content.js';
import { asyncLoaderOf, loadedComponentOf, withContext } from './vue3-internals.js';

export type ViewRuntime = Pick<typeof Vue, 'h' | 'render' | 'onErrorCaptured'>;

/** Draws `component` with the context of `app`, or else of the last app that has installed the plugin. */
export const viewWithVue3 =
  ({ h, render, onErrorCaptured }: ViewRuntime, component: object, app?: Vue.App): DrawView =>
  (container, host, first) => {
    const context = contextFor(undefined, app);
    const listeners = Object.fromEntries(
      host.events.map((name) => [listenerKey(name), () => host.emit(name)]),
    );
    let latest: ViewState | undefined;

    function drawComponent(state: ViewState): Vue.VNode {
      const loaded = loadedComponentOf(component);
      const { content } = state;
      const outlet = (): Vue.VNode =>
        h('span', { style: { display: 'contents' }, onVnodeMounted: ({ el }) => el!.append(content) });
      return h(
        component,
        { ...(loaded && declaredProps(loaded, state)), ...listeners },
        content && { default: outlet },
      );
    }

    const Root: Vue.Component = {
      name: 'BridgeView',
      props: ['state'],
      setup(props) {
        onErrorCaptured((error) => {
          host.fail();
          if (context?.config.errorHandler) return true;
          reportUncaught(error);
          return false;
        });
        return () => drawComponent(props.state as ViewState);
      },
    };
    const update = (state: ViewState): void =>
      render(withContext(h(Root, { state: (latest = state) }), context), container);

    // An async component declares its props only once it has loaded. Vue reports a failure to load.
    if (!loadedComponentOf(component))
      void Promise.allSettled([asyncLoaderOf(component)!()]).then(() => latest && update({ ...latest }));
    update(first);
    return {
      update,
      unmount() {
        latest = undefined;
        render(null, container);
      },
    };
  };
