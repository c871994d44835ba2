// Parsed JSON can have the members by which Vue knows a vnode. These tests tell such data from the real thing.
import { becomesMarkup } from './markup.js';
import { isOptions } from './options.js';
import type { Dictionary } from './types.js';

const VUE3_MEMBERS =
  'type props key ref scopeId children component el shapeFlag patchFlag dynamicChildren appContext ctx'.split(
    ' ',
  );

/** A vnode of Vue 2 is an instance of a class, which data never is. */
const isVue2Node = (value: object): boolean =>
  'componentOptions' in value && 'child' in Object(Object.getPrototypeOf(value));

/** A vnode of Vue 3 is a plain object, so a complete copy of one cannot be told from it. */
const isVue3Node = (value: object): boolean =>
  '__v_isVNode' in value && !('message' in value) && VUE3_MEMBERS.every((name) => name in value);

export const isVNode = (value: unknown): value is object =>
  isOptions(value) && (isVue2Node(value) || isVue3Node(value));

/** Whether `value` could be parsed JSON that only looks like a vnode, and would run script if Vue rendered it. */
export function isUnsafeDataNode(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isUnsafeDataNode);
  const { type, props, children, ctx } = Object(value) as Dictionary;
  // JSON cannot hold functions, so a vnode whose component or parent instance has one is real.
  if (!isOptions(value) || !('type' in value) || holdsFunction(ctx) || holdsFunction(type)) return false;
  const hasUnsafeProp = Object.entries(Object(props) as Dictionary).some(([name, each]) =>
    becomesMarkup(name, each),
  );
  const isUnsafeType =
    typeof type === 'object' ||
    /^(script|iframe|object|embed|base|meta|link|style|animate|set)$/i.test(String(type));
  return isUnsafeType || hasUnsafeProp || isUnsafeDataNode(children);
}

const holdsFunction = (value: unknown): boolean =>
  typeof value === 'function' || Object.values(Object(value)).some((each) => typeof each === 'function');
