import type Vue from 'vue2';
import { Owner } from '../common/owner.js';
import { lifeOf } from './vue2-internals.js';

const owners = new WeakMap<Vue, Owner>();

/** Made on a component's first call, so that components which make none pay nothing. */
export function vue2Owner(vm: Vue): Owner {
  const known = owners.get(vm);
  if (known) return known;
  const owner = new Owner(lifeOf(vm));
  owners.set(vm, owner);
  vm.$on('hook:activated', () => owner.become('active'));
  vm.$on('hook:deactivated', () => owner.become('inactive'));
  // `destroyed` too, for a first call that comes too late to hear `beforeDestroy`.
  vm.$on(['hook:beforeDestroy', 'hook:destroyed'], () => owner.become('gone'));
  return owner;
}
