import type Vue from 'vue2';
import { memo } from '../common/memo.js';
import { Owner } from '../common/owner.js';
import { lifeOf } from './vue2-internals.js';

const owners = new WeakMap<Vue, Owner>();

/** Made on a component's first call, so that components which make none pay nothing. */
export const vue2Owner = (vm: Vue): Owner =>
  memo(owners, vm, () => {
    const owner = new Owner(lifeOf(vm));
    vm.$on('hook:activated', () => owner.become('active'));
    vm.$on('hook:deactivated', () => owner.become('inactive'));
    // `destroyed` too, for a first call that comes too late to hear `beforeDestroy`.
    vm.$on(['hook:beforeDestroy', 'hook:destroyed'], () => owner.become('gone'));
    return owner;
  });
