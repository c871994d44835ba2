// Every use of a Vue 3 internal is in this file. test/vue/internals.test.js fails if one of them changes.
import type {
  App,
  AppContext,
  ComponentInternalInstance,
  ComponentPublicInstance,
  EffectScope,
  VNode,
} from 'vue';
import type { OwnerState } from '../common/owner.js';
import type { Dictionary } from '../common/types.js';

export type Instance = ComponentInternalInstance;
type Provides = Record<PropertyKey, unknown>;

interface Internals extends Instance {
  ce?: HTMLElement;
  provides: Provides;
  scope: EffectScope;
  ctx: Dictionary;
  setupState: Dictionary;
  asyncDep: Promise<unknown> | null;
}

/** What an element needs to hear from the component tree that it hosts. */
export interface Hosting {
  readonly element: HTMLElement;
  /** Set before `setup`. */
  mounted: Instance | undefined;
  /** After `setup`, before the first render. */
  ready?(instance: Instance): void;
  emit(name: string, args: unknown[]): boolean;
  /** Told of each component in the tree, before its first render. */
  readonly styles: { use(component: object, parent?: object): void };
}

export const contextOf = (app: App): AppContext => app._context;

export const providesOf = (instance: Instance): Provides => (instance as Internals).provides;

export function withContext(vnode: VNode, context: AppContext | null): VNode {
  vnode.appContext = context;
  return vnode;
}

/** Takes the `this` of an accessor that was defined on a component's public instance. */
export const instanceBehind = (context: object): Instance => (context as { _: Instance })._;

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

/**
 * Vue tells `root.ce` of every component that mounts in the tree, but gives an instance whose `ce` is set bare <slot>s
 * in place of ours. For the two to differ, `root` is a proxy of the instance. This is its handler, and its `ce`.
 */
class RootView implements ProxyHandler<Internals> {
  constructor(readonly hosting: Hosting) {}

  get(instance: Internals, key: keyof Internals): unknown {
    return key === 'ce' ? this : instance[key];
  }

  /** Called before each component's first render. The root comes first, and has finished with `useHost` by then. */
  _injectChildStyle(component: object, parent?: object): void {
    const { hosting } = this;
    const root = hosting.mounted as Internals | undefined;
    if (root?.ce) {
      root.ce = undefined;
      hosting.ready?.(root);
    }
    hosting.styles.use(component, parent);
  }

  _removeChildStyle(): void {}

  // Releases of Vue 3.5 differ in how they ask whether the host has a shadow root.
  _hasShadowRoot(): boolean {
    return true;
  }

  get _def(): object {
    return {};
  }
}

/** Makes `vnode` the root component of a custom element. */
export function host(vnode: VNode & { ce?: (instance: Internals) => void }, hosting: Hosting): VNode {
  vnode.ce = (instance) => {
    // For `useHost`, until the first render.
    instance.ce = hosting.element;
    instance.root = new Proxy(instance, new RootView(hosting));
    const { emit } = instance;
    instance.emit = (name: string, ...args: unknown[]) => {
      emit(name, ...args);
      return instance.isUnmounted || hosting.emit(name, args);
    };
    hosting.mounted = instance;
  };
  return vnode;
}

export function hostOf({ root }: Instance): HTMLElement | undefined {
  const { ce } = root as { ce?: unknown };
  return ce instanceof RootView ? ce.hosting.element : undefined;
}
