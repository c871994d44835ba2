import { soon } from '../common/callbacks.js';
import { describe, refuse } from '../common/errors.js';
import { isServer } from '../common/page.js';
import type { Callback, Dictionary } from '../common/types.js';
import { isComponent, optionsOf } from '../vue/component.js';
import type { Adapter } from './adapter.js';
import { track } from './batch-destroy.js';
import { readConfig } from './config.js';
import { inertInstance } from './controls.js';
import { Creation } from './creation.js';
import type { Api, ApiOptions, BeforeHook, RenderFn } from './types.js';

type CallArguments = [config?: Dictionary | null, renderFn?: RenderFn | boolean | null, single?: boolean];

export const nameOf = (component: object, { name }: ApiOptions): string | undefined => {
  const options = optionsOf(component);
  return name ?? options.name ?? options.__name;
};

/** The functions that create `component`. Their caller is `boundTo`, or else their `this`. */
export function makeApi(
  adapter: Adapter,
  component: object,
  options: ApiOptions = {},
  boundTo?: object,
): Api {
  if (!isComponent(component)) refuse(`createAPI() needs a Vue component; got ${describe(component)}`);
  const label = `createAPI(${nameOf(component, options) ?? ''})`;
  const events = [...(options.events ?? []), ...(adapter.eventsOf?.(component) ?? [])];
  const hooks: BeforeHook[] = [];
  /** By calling component. */
  const singletons = new Map<object | undefined, Creation>();

  function start(
    self: unknown,
    [config, second, third]: CallArguments,
    onClose?: Callback,
  ): Creation | undefined {
    if (isServer()) return undefined;
    const caller = adapter.callerOf(boundTo ?? self);
    if (caller?.owner.state === 'gone') return undefined;
    const renderFn = typeof second === 'function' ? second : null;
    const single = !!(third ?? (renderFn ? undefined : second) ?? options.single);

    const request = readConfig(adapter, label, config ?? {}, onClose ? [...events, 'close'] : events, caller);
    for (const hook of hooks) hook(request.data, renderFn, single);
    if (onClose)
      request.data.on = { ...request.data.on, close: [onClose, request.data.on.close ?? []].flat() };

    const reused = single ? singletons.get(caller?.vm) : undefined;
    if (reused && !reused.isLost) {
      reused.reuse(request, renderFn);
      return reused;
    }
    reused?.remove();

    const creation = new Creation(adapter, component, caller, request, renderFn);
    creation.control(label);
    track(creation);
    if (single) {
      singletons.set(caller?.vm, creation);
      creation.cleanups.push(() => singletons.get(caller?.vm) === creation && singletons.delete(caller?.vm));
    }
    return creation;
  }

  function open(this: unknown, ...args: CallArguments): Promise<unknown> {
    return new Promise((resolve) => {
      let isClosed = false;
      const creation: Creation | undefined = start(this, args, (payload: unknown) => {
        isClosed = true;
        // Remove it in a microtask, so that the method that emitted can finish. That is still before the caller's
        // `await` continues.
        soon(() => creation!.settle === resolve && creation!.remove());
        resolve(payload);
      });
      if (!creation) return resolve(undefined);
      creation.settle = resolve as () => void;
      if (!isClosed) creation.show?.();
    });
  }

  return {
    before: (hook) => void hooks.push(hook),
    create(this: unknown, ...args: CallArguments) {
      return start(this, args)?.instance ?? inertInstance();
    },
    open,
  } as Api;
}
