import type { Component, DirectiveArguments, VNode } from 'vue';
import { runAll } from '../../common/callbacks.js';
import { memo } from '../../common/memo.js';
import { listenerKey } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import { listen } from '../../dom/listen.js';
import { isReservedSlot } from '../../vue/vue3-internals.js';
import type { MountRequest } from '../adapter.js';
import { checkSlotName } from '../slot-names.js';
import { withoutMarkup } from '../without-markup.js';
import type { Runtime } from './runtime.js';

interface Vue2Directive {
  name: string;
  value?: unknown;
  arg?: string;
  modifiers?: Dictionary<boolean>;
}

const renamed = (source: unknown, rename: (key: string) => string): Dictionary =>
  Object.fromEntries(Object.entries(source ?? {}).map(([key, value]) => [rename(key), value]));

/** Vue 2's nested data object as Vue 3's flat props. Props that are flat already pass through. */
function flatten({ props, attrs, domProps, on, staticClass, ...rest }: Dictionary): Dictionary {
  if (staticClass) rest.class = [staticClass, rest.class];
  return {
    ...rest,
    ...(attrs as object),
    ...renamed(domProps, (key) => `.${key}`),
    ...(props as object),
    ...renamed(on, listenerKey),
  };
}

/** Listens on the root element itself, whatever the component declares that it emits. */
function nativeListeners(nativeOn: unknown, stops: (() => void)[]): Dictionary {
  const attach = ({ el }: VNode): void => {
    runAll(stops.splice(0));
    for (const [type, listener] of Object.entries(nativeOn ?? {}))
      stops.push(listen(el as Node, type, listener));
  };
  return nativeOn || stops.length ? { onVnodeMounted: attach, onVnodeUpdated: attach } : {};
}

/** Returns the render function for a view, which reads Vue 2's render data. */
export function renderer(vue: Runtime, request: MountRequest, ref: (instance: unknown) => void): () => VNode {
  const stops: (() => void)[] = [];
  const h = (type: Component, data?: unknown, children?: unknown): VNode => {
    const isData =
      (data as object | undefined)?.constructor === Object && !('__v_isVNode' in (data as object));
    return isData
      ? vue.h(type, flatten(data as Dictionary), children as never)
      : vue.h(type, null, (children ?? data) as never);
  };

  return () => {
    const { scopedSlots, nativeOn, directives = [], ...rest } = request.data;
    const data = withoutMarkup(request.component, rest);
    const nodesBySlot = new Map<string, unknown[]>();
    for (const node of [request.renderFn?.(h as never) ?? []].flat(Infinity) as (VNode | undefined)[]) {
      const name: string = node?.props?.slot ?? 'default';
      checkSlotName(name, isReservedSlot);
      memo(nodesBySlot, name, (): unknown[] => []).push(node);
    }
    const slots: Dictionary = { ...(scopedSlots as object) };
    for (const [name, nodes] of nodesBySlot)
      if (!Object.hasOwn(slots, name) || !slots[name]) slots[name] = () => nodes;
    for (const key of ['props', 'attrs'])
      data[key] = withoutMarkup(request.component, data[key] as Dictionary);

    const vnode = vue.h(
      request.component as Component,
      { ...flatten(data), ...nativeListeners(nativeOn, stops), ref },
      slots as never,
    );
    const used = (directives as Vue2Directive[]).map(({ name, value, arg, modifiers }) => [
      vue.resolveDirective(name),
      value,
      arg,
      modifiers,
    ]);
    return used.length ? vue.withDirectives(vnode, used as DirectiveArguments) : vnode;
  };
}
