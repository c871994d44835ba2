import type * as Vue from 'vue';
import { soon } from '../common/callbacks.js';
import { memo } from '../common/memo.js';
import { Owner } from '../common/owner.js';
import { lifeOf, type Instance } from './vue3-internals.js';

export type LifecycleRuntime = Pick<typeof Vue, 'onActivated' | 'onDeactivated' | 'onBeforeUnmount'>;

const owners = new WeakMap<Instance, Owner>();

/** The owner is created on a component's first call, so other components pay nothing for it. */
export const vue3Owner = (vue: LifecycleRuntime, instance: Instance): Owner =>
  memo(owners, instance, () => {
    const owner = new Owner(
      lifeOf(instance),
      instance,
      () => instance.root.subTree?.el as Node | undefined,
      () => instance.parent && (instance.subTree?.el as Node | undefined),
    );
    vue.onBeforeUnmount(() => owner.become('gone'), instance);
    // Add these hooks later. Vue may be running the same hooks now, and adding one would make it run another twice.
    soon(() => {
      owner.become(lifeOf(instance));
      if (owner.state === 'gone') return;
      vue.onActivated(() => owner.become('active'), instance);
      vue.onDeactivated(() => owner.become('inactive'), instance);
    });
    return owner;
  });
