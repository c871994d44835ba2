/** Keeps `order` in the order of the cascade, each component before its parent. False if `component` was in place already. */
export function placeBeforeParent(order: object[], component: object, parent: object | undefined): boolean {
  const at = order.indexOf(component);
  const parentAt = order.indexOf(parent!);
  if (at >= 0 && (at <= parentAt || parentAt < 0)) return false;
  if (at >= 0) order.splice(at, 1);
  // Early releases of Vue 3.5 do not name the parent, and the front is before every parent.
  order.splice(Math.max(parentAt, 0), 0, component);
  return true;
}
