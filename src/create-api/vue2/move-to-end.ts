import type Vue from 'vue2';

/** Below this, shifting the list costs no more than avoiding it. */
const LONG_LIST = 2000;

/**
 * Call before destroying a created component's root. Vue takes it out of the caller's `$children` by shifting all that
 * follow, which makes removing thousands quadratic; a last child shifts none. Only two roots ever trade places, so the
 * caller's own children keep their order.
 */
export function moveToEnd(root: Vue): void {
  const siblings = root.$parent?.$children ?? [];
  const last = siblings.length - 1;
  if (last < LONG_LIST || !('onNodes' in siblings[last]!)) return;
  const at = siblings.indexOf(root);
  if (at >= 0) [siblings[at], siblings[last]] = [siblings[last]!, root];
}
