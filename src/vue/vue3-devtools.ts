// The protocol between Vue 3 and its devtools. test/package/devtools.test.mjs tests it with the real devtools.
import type * as Vue from 'vue';
import { derive } from '../common/derive.js';
import { appDocument, appGlobals } from '../common/page.js';
import { rootNodeOf, withContext } from './vue3-internals.js';

export type DevtoolsRuntime = Pick<
  typeof Vue,
  'createVNode' | 'render' | 'version' | 'Fragment' | 'Text' | 'Comment' | 'Static' | 'warn'
>;

interface Hook {
  /** Set by a Vue that reports to it. */
  enabled?: boolean;
  emit(event: string, ...args: unknown[]): void;
}

const hook = (): Hook | undefined =>
  (appGlobals() as { __VUE_DEVTOOLS_GLOBAL_HOOK__?: Hook }).__VUE_DEVTOOLS_GLOBAL_HOOK__;

/** A production build, whose `warn` takes no message, reports no components. */
export const hasDevtools = (vue: DevtoolsRuntime): boolean => vue.warn.length > 0 && !!hook();

/** A fake app for the devtools. They show the components that are rendered in `containers` as children of its root. */
export class DevtoolsApp {
  readonly containers = new Set<Node>();
  readonly app: Vue.App;

  constructor(
    { createVNode, render, version, Fragment, Text, Comment, Static }: DevtoolsRuntime,
    context: Vue.AppContext,
    name: string,
  ) {
    const container = appDocument().createElement('div');
    const root = createVNode({ name, render: () => null });
    this.app = derive(context.app, { _component: root.type as Vue.ConcreteComponent, _container: container });
    render(withContext(root, derive(context, { app: this.app })), container);

    const { el } = root.component!.subTree;
    const children = (): Vue.VNode[] => [...this.containers].flatMap((each) => rootNodeOf(each) ?? []);
    Object.defineProperty(root.component, 'subTree', {
      get: () => ({ type: Fragment, el, anchor: el, children: children() }),
    });
    this.app._instance = root.component;
    hook()!.emit('app:init', this.app, version, { Fragment, Text, Comment, Static });
  }

  close(): void {
    hook()?.emit('app:unmount', this.app);
  }
}
