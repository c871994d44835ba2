// Every use of a Vue 2 internal is in this file. Vue 2.7 is its last release, so they will not change.
import type Vue from 'vue2';
import type { VNode } from 'vue2';
import type { OwnerState } from '../common/owner.js';

interface Internals {
  _watcher: { run(): void };
  _isBeingDestroyed: boolean;
  _inactive: boolean | null;
}

const inside = (vm: Vue): Internals => vm as unknown as Internals;

/** `$forceUpdate`, without the wait for the next tick. */
export const renderNow = (vm: Vue): void => inside(vm)._watcher.run();

export const lifeOf = (vm: Vue): OwnerState =>
  inside(vm)._isBeingDestroyed ? 'gone' : inside(vm)._inactive ? 'inactive' : 'active';

export const isVue2Instance = (value: unknown): value is Vue =>
  !!(value as { _isVue?: boolean } | undefined)?._isVue;

/** The constructor that a plugin is given does not carry Vue's own `isRef`. */
export const isRef = (value: unknown): boolean => !!(value as { __v_isRef?: boolean } | undefined)?.__v_isRef;

/** Vnode hooks that append a component's root node to `parent` once it exists, which is before any `mounted` hook. */
export const appendingTo = (parent: Element): object => ({ init: appendRoot, parent });

/** No closure, since Vue holds on to the last hook that it called. */
function appendRoot({ data, componentInstance }: VNode): void {
  (data!.hook as { parent?: Element }).parent!.append(componentInstance!.$el);
}

/** Options that make `$watch` call back at the write itself. */
export const SYNC_WATCH: object = { sync: true };
