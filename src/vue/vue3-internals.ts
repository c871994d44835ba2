// Every use of a Vue 3 internal is in this file. test/vue/internals.test.js fails if one of them changes, and
// for `asApp` and `needsFinishing` the tests of `renderElements` do.
import type * as Vue from 'vue';
import type {
  App,
  AppContext,
  ComponentInternalInstance,
  ComponentPublicInstance,
  EffectScope,
  VNode,
} from 'vue';
import { soon } from '../common/callbacks.js';
import { memo } from '../common/memo.js';
import type { OwnerState } from '../common/owner.js';
import { onePerPage } from '../common/page-state.js';
import { appGlobals } from '../common/page.js';
import type { Dictionary } from '../common/types.js';

export type Instance = ComponentInternalInstance;
type Provides = Record<PropertyKey, unknown>;

interface Internals extends Instance {
  ce?: HTMLElement;
  provides: Provides;
  scope: EffectScope;
  ctx: Dictionary;
  setupState: Dictionary;
  ids: [prefix: string, count: number, boundaries: number];
  asyncDep: Promise<unknown> | null;
}

export type HostingRuntime = Pick<typeof Vue, 'getCurrentInstance' | 'getCurrentScope'>;

/** What an element needs to hear from the component tree that it hosts. */
export interface Hosting {
  readonly vue: HostingRuntime;
  readonly element: HTMLElement;
  /** True inside the element's own call of Vue's `render`. */
  readonly isRendering: boolean;
  /** Before `setup`. */
  created(instance: Instance): void;
  /** For each component in the tree, before its first render. */
  appears(component: object, parent?: object): void;
  /** After a hot reload of a component in the tree. */
  edited(): void;
  emit(name: string, args: unknown[]): boolean;
}

export const contextOf = (app: App): AppContext => app._context;

export const providesOf = (instance: Instance): Provides => (instance as Internals).provides;

export function withContext(vnode: VNode, context: AppContext | null): VNode {
  vnode.appContext = context;
  return vnode;
}

/** Takes the `this` of an accessor that was defined on a component's public instance. */
export const instanceBehind = (context: object): Instance => (context as { _: Instance })._;

/** What `this.name = value` writes to. Going round the proxy is several times quicker. */
export const ownMembersOf = (instance: Instance): object => (instance as Internals).ctx;

export const renderNow = (instance: Instance): void => instance.update();

export function lifeOf(instance: Instance): OwnerState {
  if (!(instance as Internals).scope.active) return 'gone';
  return instance.isDeactivated || (instance.parent && lifeOf(instance.parent) === 'inactive')
    ? 'inactive'
    : 'active';
}

/** Whether `setup` returned a promise that no `<Suspense>` is waiting for. */
export const lacksSuspense = (instance: Instance & { suspense?: unknown }): boolean =>
  !!(instance as Internals).asyncDep && !instance.suspense;

/** What a template ref to a hosted component would give. */
export const publicInstance = (instance: Instance | undefined): ComponentPublicInstance | null =>
  instance?.proxy?.$root ?? null;

/** What a component passed to `expose`, or else all its functions. */
export function exposedNames(instance: Instance): string[] {
  if (instance.exposed) return Object.keys(instance.exposed);
  const { setupState, ctx } = instance as Internals;
  // By descriptor, so that no computed value is run.
  const functionsOf = (members: Dictionary): string[] =>
    Object.keys(members).filter(
      (key) => typeof Object.getOwnPropertyDescriptor(members, key)?.value === 'function',
    );
  return functionsOf(setupState).concat(functionsOf(ctx));
}

/** Vue calls `_setProp` on the host for each default that it fills in. Ours are read when asked for. */
export function prepareHostClass(prototype: object): void {
  Object.assign(prototype, { _setProp() {} });
}

/** Vue keeps flags under these names, among the slots. */
export const isReservedSlot = (name: string): boolean => /^(_|__|_ctx|\$stable|__proto__)$/.test(name);

/** The function by which a component from `defineAsyncComponent` loads the real one. */
export const asyncLoaderOf = (component: object): (() => Promise<object | undefined>) | undefined =>
  (component as { __asyncLoader?: () => Promise<object | undefined> }).__asyncLoader;

/** `component`, or for an async one what it has loaded so far. */
export const loadedComponentOf = (component: object): object | undefined =>
  asyncLoaderOf(component) ? (component as { __asyncResolved?: object }).__asyncResolved : component;

/** Puts `prefix` into what `useId()` gives in `instance` and below it. Call it before `setup`. */
export function prefixIds(instance: Instance, prefix: string): void {
  (instance as Internals).ids = [prefix, 0, 0];
}

/** `useId()` starts afresh in each tree that `render` draws. This makes the ids below `instance` unique on the page. */
export const makeIdsUnique = (instance: Instance): void =>
  prefixIds(instance, `e${++onePerPage('ids', () => ({ last: 0 })).last}-`);

/** What Vue's `render` has drawn in `container`. */
export const rootNodeOf = (container: Node): VNode | undefined =>
  (container as { _vnode?: VNode })._vnode ?? undefined;

/** `instance` and every instance below it. */
export function instancesIn(instance: Instance | null | undefined): Instance[] {
  const below = (vnode: VNode | null | undefined): Instance[] => {
    if (vnode?.component) return instancesIn(vnode.component);
    if (vnode?.suspense) return below(vnode.suspense.activeBranch);
    return Array.isArray(vnode?.children) ? (vnode.children as VNode[]).flatMap(below) : [];
  };
  return instance ? [instance, ...below(instance.subTree)] : [];
}

/** Whether a development server may edit `component`. */
export const isHot = (component: object): boolean => '__hmrId' in component;

/** Vue asks `choose` once it has edited the component. What that returns runs in place of Vue's own remounting. */
export function onReload(instance: Instance, choose: () => (() => void) | undefined): void {
  Object.defineProperty(instance, 'ceReload', { get: choose });
}

/** Renders each instance of `component` with its latest template, and keeps their state. */
export function rerenderHot(component: object): void {
  const { __hmrId, render } = component as Dictionary;
  const page = appGlobals() as { __VUE_HMR_RUNTIME__?: { rerender(id: unknown, render: unknown): void } };
  // Later, since the reload that is under way has marked them to be replaced.
  soon(() => page.__VUE_HMR_RUNTIME__?.rerender(__hmrId, render));
}

/**
 * Vue tells `root.ce` of every component that mounts in the tree, while `instance.ce` is the host element. For the two
 * to differ, `root` is a proxy of the instance. This is its handler, and its `ce`.
 */
class RootView implements ProxyHandler<Internals> {
  constructor(readonly hosting: Hosting) {}

  get(instance: Internals, key: keyof Internals): unknown {
    return key === 'ce' ? this : instance[key];
  }

  _injectChildStyle(component: object, parent?: object): void {
    this.hosting.appears(component, parent);
  }

  _removeChildStyle(): void {
    this.hosting.edited();
  }

  // Releases of Vue 3.5 differ in how they ask whether the host has a shadow root.
  _hasShadowRoot(): boolean {
    return true;
  }

  get _def(): object {
    return {};
  }
}

function hostingOf({ root }: Instance): Hosting | undefined {
  const { ce } = root as { ce?: unknown };
  return ce instanceof RootView ? ce.hosting : undefined;
}

/**
 * `useHost`, `$host` and `v-bind()` in CSS need `instance.ce`. But a render that sees it draws bare `<slot>`s in place
 * of ours, so it is hidden from renders. Vue enters an instance's scope for `setup` and for hooks, and not for those.
 */
const HOST_OUTSIDE_RENDERS: PropertyDescriptor = {
  configurable: true,
  get(this: Instance): HTMLElement | undefined {
    const hosting = hostingOf(this)!;
    const current = hosting.vue.getCurrentInstance() as Internals | null;
    const isInHook = current && current.scope === hosting.vue.getCurrentScope();
    // The hook of a component outside may be what has made the element render.
    const isRender = isInHook ? hosting.isRendering && current.root !== this.root : current;
    return isRender ? undefined : hosting.element;
  },
};

function becomeRoot(this: Hosting, instance: Internals): void {
  instance.root = new Proxy(instance, new RootView(this));
  Object.defineProperty(instance, 'ce', HOST_OUTSIDE_RENDERS);
  const { emit } = instance;
  instance.emit = (name: string, ...args: unknown[]) => {
    emit(name, ...args);
    return instance.isUnmounted || this.emit(name, args);
  };
  this.created(instance);
}

/** Makes `vnode` the root component of a custom element. */
export function hosted(vnode: VNode & { ce?: (instance: Internals) => void }, hosting: Hosting): VNode {
  // A closure here would keep the props of the first render in memory for as long as the element lives.
  vnode.ce = becomeRoot.bind(hosting);
  return vnode;
}

export const hostElementOf = (instance: Instance): HTMLElement | undefined => hostingOf(instance)?.element;

/** Whether `instance` has yet to render what it stands for. */
export const isWaiting = (instance: Instance): boolean =>
  !instance.isMounted || (!!asyncLoaderOf(instance.type) && !instance.subTree.component);

/** What such an instance waits for. */
export const whenLoaded = (instance: Instance): unknown =>
  asyncLoaderOf(instance.type)?.() ?? (instance as Internals).asyncDep;

/** Vue caches each component's options as merged with the app's mixins. These are the caches for one mixin more. */
const optionsCaches = new WeakMap<object, WeakMap<object, object>>();

/** The members by which a context that is derived from `context` gets `mixin` too. It has to be the same one each time. */
export const withMixin = (context: AppContext, mixin: object): object => ({
  mixins: [...context.mixins, mixin],
  optionsCache: memo(optionsCaches, context.mixins, () => new WeakMap()),
});

/** As much of an app as `renderToString` needs to render `root` with an existing context. */
export const asApp = (root: object, context: AppContext): App =>
  ({
    _component: root,
    _context: context,
    provide: (key: symbol, value: unknown) => (context.provides[key] = value),
  }) as unknown as App;

/** Whether a render on a server has left teleports to resolve or watchers to stop. `renderToString` does both. */
export const needsFinishing = (ssrContext: object): boolean =>
  '__teleportBuffers' in ssrContext || '__watcherHandles' in ssrContext;
