import type Vue from 'vue2';
import type { Component, CreateElement, VNode, VueConstructor } from 'vue2';
import { reportUncaught } from '../common/errors.js';
import { appDocument } from '../common/page.js';
import type { DrawView } from '../common/views.js';
import { isLazyComponent } from './component.js';
import { declaredProps } from './view-props.js';
import { findMountedRoot } from './vue2-internals.js';

/** Draws `component` as a child of `root`, which gives it the app's router, store and i18n. */
export const viewWithVue2 =
  (Base: VueConstructor, component: object, root?: Vue): DrawView =>
  (container, host, first) => {
    let state = first;
    const on = Object.fromEntries(host.events.map((name) => [name, () => host.emit(name)]));

    function render(h: CreateElement): VNode {
      const { content, values } = state;
      // Vue 2 itself picks the declared props of a component that has yet to load.
      const props = isLazyComponent(component)
        ? { ...values, ...state.props }
        : declaredProps(component, state);
      const hook = { create: (_: VNode, { elm }: VNode) => elm!.appendChild(content!) };
      const outlet = content && h('span', { key: 'content', style: { display: 'contents' }, hook });
      return h(component as Component, { props, on: { ...on } }, outlet && [outlet]);
    }

    const vm = new Base({
      name: 'BridgeView',
      parent: root ?? findMountedRoot(Base, appDocument().body),
      render,
      errorCaptured(error) {
        host.fail();
        if (typeof Base.config.errorHandler === 'function') return true;
        reportUncaught(error);
        return false;
      },
    });
    vm.$mount(container.appendChild(appDocument().createElement('span')));
    return {
      update(next) {
        state = next;
        vm.$forceUpdate();
      },
      unmount() {
        vm.$destroy();
        container.replaceChildren();
      },
    };
  };
