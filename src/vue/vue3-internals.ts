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

/** The callbacks through which an element learns what happens in its component tree. */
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

/** The instance behind the `this` of an accessor that is defined on `ownMembersOf(instance)`. */
export const instanceBehind = (context: object): Instance => (context as { _: Instance })._;

/**
 * The object that `this.name = value` writes to. Writing to it directly is several times faster than through Vue's
 * proxy.
 */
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
  // Read the descriptors, so that no computed value runs.
  const functionsOf = (members: Dictionary): string[] =>
    Object.keys(members).filter(
      (key) => typeof Object.getOwnPropertyDescriptor(members, key)?.value === 'function',
    );
  return functionsOf(setupState).concat(functionsOf(ctx));
}

/** Vue calls `_setProp` on the host element for each default value. We read defaults on demand, so it does nothing. */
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
  const instances: Instance[] = [];
  function visit(vnode: VNode | null | undefined): void {
    if (vnode?.component) {
      instances.push(vnode.component);
      visit(vnode.component.subTree);
    } else if (vnode?.suspense) visit(vnode.suspense.activeBranch);
    else if (Array.isArray(vnode?.children)) (vnode.children as VNode[]).forEach(visit);
  }
  visit(instance?.subTree);
  return instance ? [instance, ...instances] : [];
}

/** Whether a development server may edit `component`. */
export const isHot = (component: object): boolean => '__hmrId' in component;

/**
 * Vue calls `choose` after a hot reload of the component. If that returns a function, Vue runs it and does not
 * remount.
 */
export function onReload(instance: Instance, choose: () => (() => void) | undefined): void {
  Object.defineProperty(instance, 'ceReload', { get: choose });
}

/** Renders each instance of `component` with its latest template, and keeps their state. */
export function rerenderHot(component: object): void {
  const { __hmrId, render } = component as Dictionary;
  const page = appGlobals() as { __VUE_HMR_RUNTIME__?: { rerender(id: unknown, render: unknown): void } };
  // Wait a microtask, because the current reload has marked these instances for replacement.
  soon(() => page.__VUE_HMR_RUNTIME__?.rerender(__hmrId, render));
}

/**
 * Vue reports each component that mounts to `root.ce`, and `useHost()` returns `instance.ce`. We need two different
 * objects there, so `root` is a proxy of the instance. This class is the proxy's handler, and also its `ce`.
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
 * `useHost`, `$host` and `v-bind()` in CSS need `instance.ce`. But if a render sees it, Vue draws plain `<slot>`
 * elements and ignores our slots. So it is hidden during renders. We detect a render by the effect scope, which Vue
 * enters only for `setup` and hooks.
 */
const HOST_OUTSIDE_RENDERS: PropertyDescriptor = {
  configurable: true,
  get(this: Instance): HTMLElement | undefined {
    const hosting = hostingOf(this)!;
    const current = hosting.vue.getCurrentInstance() as Internals | null;
    const isInHook = current && current.scope === hosting.vue.getCurrentScope();
    // A hook of an outer component may have started this element's render, so a hook alone proves nothing.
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

/** The promise that an instance waits for before it renders. */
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
