import { describe, refuse } from '../common/errors.js';
import { listenerKey } from '../common/names.js';
import type { Callback, Dictionary } from '../common/types.js';
import { findTarget } from '../dom/query/find-target.js';
import type { Adapter, CallingComponent } from './adapter.js';
import { findCallTarget } from './call-target.js';
import type { RenderData } from './types.js';

export interface Request {
  readonly data: RenderData;
  /** Reads the props that follow the caller. */
  readonly follow: (() => Dictionary) | undefined;
  /** The values that `follow` returned for the first render. */
  readonly followed: Dictionary;
  readonly target: Element | undefined;
}

/** Sorts a call's config into render data, and the props to keep following. */
export function readConfig(
  adapter: Adapter,
  label: string,
  config: Dictionary,
  events: readonly string[],
  from: CallingComponent | undefined,
): Request {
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
  const follow =
    typeof $props === 'function' ? () => ({ ...$props.call(caller) }) : getters.length ? readAll : undefined;
  const followed = follow?.() ?? {};
  Object.assign(data.props, followed);

  const target =
    $target === undefined
      ? findCallTarget(label, adapter.membersOf(from))
      : findTarget(`${label}: "$target"`, $target as Element | string);
  return { data, follow, followed, target };
}
