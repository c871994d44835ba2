// Every use of a Vue 2 internal is in this file. Vue 2.7 is its last release, so they will not change.
import type Vue from 'vue2';
import type { VNode } from 'vue2';
import type { OwnerState } from '../common/owner.js';

interface Internals {
  _watcher: { run(): void };
  _vnode: VNode;
  _isBeingDestroyed: boolean;
  _inactive: boolean | null;
}

const inside = (vm: Vue): Internals => vm as unknown as Internals;

/** `$forceUpdate` without the wait for the next tick, for `vm` and any wrappers between it and `inner`. */
export function renderNow(vm: Vue, inner?: Vue | null): void {
  inside(vm)._watcher.run();
  const child = inside(vm)._vnode.componentInstance;
  if (inner && child && child !== inner) renderNow(child, inner);
}

export const lifeOf = (vm: Vue): OwnerState =>
  inside(vm)._isBeingDestroyed ? 'gone' : inside(vm)._inactive ? 'inactive' : 'active';

export const isVue2Instance = (value: unknown): value is Vue =>
  !!(value as { _isVue?: boolean } | undefined)?._isVue;

/** The constructor that a plugin is given does not carry Vue's own `isRef`. */
export const isRef = (value: unknown): boolean => !!(value as { __v_isRef?: boolean } | undefined)?.__v_isRef;

/**
 * A vnode's `init` hook, which runs once its component has nodes and before any `mounted` hook. It gives them
 * to `onNodes` of the instance that rendered it, since Vue would hold on to a closure.
 */
export function reportNodes({ context, componentInstance }: VNode): void {
  (context as Vue & { onNodes(node: Node): void }).onNodes(componentInstance!.$el);
}

/** Options that make `$watch` call back at the write itself. */
export const SYNC_WATCH: object = { sync: true };
