import { describe, refuse } from '../common/errors.js';
import { listenerKey } from '../common/names.js';
import type { Callback, Dictionary } from '../common/types.js';
import { findTarget } from '../dom/query/find-target.js';
import type { Adapter, CallingComponent } from './adapter.js';
import { findCallTarget } from './call-target.js';
import type { RenderData } from './types.js';

export interface CallConfig {
  readonly data: RenderData;
  /** Returns the current values of the `$props` that come from the caller's state or from refs. */
  readonly readSyncedProps: (() => Dictionary) | undefined;
  /** The values that `readSyncedProps` returned for the first render. */
  readonly syncedProps: Dictionary;
  readonly target: Element | undefined;
}

/** Splits a call's config into render data, a target, and the props that stay in sync with the caller. */
export function readConfig(
  adapter: Adapter,
  label: string,
  config: Dictionary,
  events: readonly string[],
  from: CallingComponent | undefined,
): CallConfig {
  const caller = (from?.vm ?? {}) as Dictionary;
  const { $props, $events, $target, ...rest } = config;
  if (Object.hasOwn(rest, '__proto__') || Object.hasOwn(rest, '$__proto__'))
    refuse(`${label}: "__proto__" is not a prop`);
  const data: RenderData = { props: {}, on: {} };
  const isMember = (name: unknown): name is string =>
    typeof name === 'string' && name in caller && !(name in Object.prototype);

  const addListener = (event: string, given: unknown): void => {
    const listener = isMember(given) ? caller[given] : given;
    if (given == null) return;
    if (![listener].flat().every((each) => typeof each === 'function')) {
      refuse(
        `${label}: the listener for "${event}" must be a function, or name a method of the caller; got ${describe(given)}`,
      );
    }
    data.on[event] = listener as Callback;
  };

  for (const [key, value] of Object.entries(rest)) {
    const event = value && events.find((name) => listenerKey(name) === key);
    if (event) addListener(event as string, value);
    else if (key === '$on') Object.assign(data.on, value);
    else if (key[0] === '$') data[key.slice(1)] = value;
    else data.props[key] = value;
  }
  for (const [event, listener] of Object.entries($events ?? {})) addListener(event, listener);

  const getters: [string, () => unknown][] = [];
  for (const [name, source] of Object.entries($props ?? {})) {
    if (isMember(source)) getters.push([name, () => caller[source]]);
    else if (adapter.isRef(source)) getters.push([name, () => source.value]);
    else data.props[name] = source;
  }
  const readAll = (): Dictionary => Object.fromEntries(getters.map(([name, read]) => [name, read()]));
  const readSyncedProps =
    typeof $props === 'function' ? () => ({ ...$props.call(caller) }) : getters.length ? readAll : undefined;
  const syncedProps = readSyncedProps?.() ?? {};
  Object.assign(data.props, syncedProps);

  const target =
    $target === undefined
      ? findCallTarget(label, adapter.membersOf(from))
      : findTarget(`${label}: "$target"`, $target as Element | string);
  return { data, readSyncedProps, syncedProps, target };
}
