// Every use of a Vue 2 internal is in this file. Vue 2.7 is its last release, so they will not change.
import type Vue from 'vue2';
import type { VNode, VueConstructor } from 'vue2';
import type { OwnerState } from '../common/owner.js';

type HookName = 'beforeMount' | 'activated' | 'deactivated' | 'beforeDestroy' | 'destroyed';

interface Watcher {
  /** Made by `watch`, as opposed to a render or a computed value. */
  readonly user?: boolean;
  readonly sync?: boolean;
  readonly post?: boolean;
  /** Queues it. */
  update?(): void;
  run(): void;
}

interface Internals {
  _watcher: Watcher;
  /** Vue 2.7 has the one, and Vue 2.6 the other. */
  _scope?: { effects: Watcher[] };
  _watchers?: Watcher[];
  _vnode: VNode;
  _isBeingDestroyed: boolean;
  _inactive: boolean | null;
  $options: Partial<Record<HookName, (() => void)[]>>;
}

const inside = (vm: Vue): Internals => vm as unknown as Internals;

/** `$forceUpdate` without the wait for the next tick, for `vm` and any wrappers between it and `inner`. */
export function renderNow(vm: Vue, inner?: Vue | null): void {
  inside(vm)._watcher.run();
  const child = inside(vm)._vnode.componentInstance;
  if (inner && child && child !== inner) renderNow(child, inner);
}

/** Vue has the same limit. Beyond it, the watchers are assumed to trigger each other endlessly. */
const MAX_WATCHER_RUNS = 100;

/** Runs `change`, and then at once the watchers of `vm` that it has triggered, which Vue would run in the next tick. */
export function withWatchersNow(vm: Vue, change: () => void): void {
  const { _scope, _watchers = _scope!.effects } = inside(vm);
  const watchers = _watchers.filter(({ user, sync, post }) => user && !sync && !post);
  const updates = watchers.map((watcher) => Object.getOwnPropertyDescriptor(watcher, 'update'));
  const due = new Set<Watcher>();
  for (const watcher of watchers) watcher.update = () => due.add(watcher);
  try {
    change();
    for (let runs = 0; due.size && runs < MAX_WATCHER_RUNS * watchers.length; runs++) {
      const next = watchers.find((watcher) => due.has(watcher))!;
      due.delete(next);
      next.run();
    }
  } finally {
    watchers.forEach((watcher, index) => {
      delete watcher.update;
      if (updates[index]) Object.defineProperty(watcher, 'update', updates[index]);
    });
    for (const watcher of due) watcher.update!();
  }
}

/** Vue collects slots in a plain object, and keeps flags among them. */
export const isReservedSlot = (name: string): boolean => name in {} || name.startsWith('$');

export const lifeOf = (vm: Vue): OwnerState =>
  inside(vm)._isBeingDestroyed ? 'gone' : inside(vm)._inactive ? 'inactive' : 'active';

/** Adds a hook as Vue's `onUnmounted` does. A `hook:` listener would be slower, and the component's `$off()` ends it. */
export function addHook(vm: Vue, name: HookName, hook: () => void): void {
  const { $options } = inside(vm);
  $options[name] = [...($options[name] ?? []), hook];
}

export const isVue2Instance = (value: unknown): value is Vue =>
  !!(value as { _isVue?: boolean } | undefined)?._isVue;

/** The constructor that a plugin is given does not carry Vue's own `isRef`. */
export const isRef = (value: unknown): boolean => !!(value as { __v_isRef?: boolean } | undefined)?.__v_isRef;

/** A method of the root instance around each created component. */
export const ON_NODES = Symbol();

/**
 * A vnode's `init` hook, which runs once its component has nodes and before any `mounted` hook. It gives them
 * to `ON_NODES` of the instance that rendered it, since Vue would hold on to a closure.
 */
export function reportNodes({ context, componentInstance }: VNode): void {
  (context as Vue & { [ON_NODES](node: Node): void })[ON_NODES](componentInstance!.$el);
}

/** Options that make `$watch` call back at the write itself. */
export const SYNC_WATCH: object = { sync: true };

/** Below this, shifting a list of children costs no more than avoiding it. */
const LONG_LIST = 2000;

/**
 * Call it before `$destroy`, which removes `vm` from its parent's `$children` by shifting all later children. For
 * thousands of calls that takes quadratic time. So `vm` swaps places with the last child, but only if we created that
 * one too. The parent's own children keep their order.
 */
export function moveToEnd(vm: Vue): void {
  const siblings = vm.$parent?.$children ?? [];
  const end = siblings.length - 1;
  const last = siblings[end]!;
  if (end < LONG_LIST || last === vm || !(ON_NODES in last)) return;
  const at = siblings.indexOf(vm);
  if (at >= 0) [siblings[at], siblings[end]] = [last, vm];
}

/** The root of the first app of this Vue in `parent`. */
export function findMountedRoot(Base: VueConstructor, parent: Element): Vue | undefined {
  for (const element of parent.querySelectorAll('*')) {
    const { __vue__: vm } = element as { __vue__?: Vue };
    if (vm && vm instanceof Base && !element.closest('bridge-content, bridge-host')) return vm.$root;
  }
}
