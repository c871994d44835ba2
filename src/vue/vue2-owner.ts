import type Vue from 'vue2';
import { memo } from '../common/memo.js';
import { Owner } from '../common/owner.js';
import { addHook, lifeOf } from './vue2-internals.js';

const owners = new WeakMap<Vue, Owner>();

/** The owner is created on a component's first call, so other components pay nothing for it. */
export const vue2Owner = (vm: Vue): Owner =>
  memo(owners, vm, () => {
    const owner = new Owner(
      lifeOf(vm),
      vm,
      () => vm.$root.$el,
      () => vm.$parent && vm.$el,
    );
    addHook(vm, 'activated', () => owner.become('active'));
    addHook(vm, 'deactivated', () => owner.become('inactive'));
    addHook(vm, 'beforeDestroy', () => owner.become('gone'));
    // This covers a first call that is made after `beforeDestroy`.
    addHook(vm, 'destroyed', () => owner.become('gone'));
    return owner;
  });
