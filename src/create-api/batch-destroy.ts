import type { Creation } from './creation.js';
import type { Created } from './types.js';

const live = new Map<unknown, Creation>();

export function track(creation: Creation): void {
  live.set(creation.instance, creation);
  creation.cleanups.push(() => live.delete(creation.instance));
}

/**
 * Removes every created component, or those that `filter` returns.
 * @example batchDestroy((instances) => instances.filter((each) => !each.pinned));
 */
export function batchDestroy(filter?: (instances: Created[]) => Created[]): void {
  const instances = [...live.keys()] as Created[];
  const chosen = typeof filter === 'function' ? filter(instances) : instances;
  if (Array.isArray(chosen)) for (const instance of chosen) live.get(instance)?.remove();
}
