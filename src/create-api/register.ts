import { refuse } from '../common/errors.js';
import { camelize } from '../common/names.js';
import { isServer } from '../common/page.js';
import type { Dictionary } from '../common/types.js';
import type { Adapter } from './adapter.js';
import { makeApi, nameOf } from './api.js';
import type { ApiNaming, ApiOptions, CreateAPI } from './types.js';

/** The `createAPI` of one Vue. Given `members`, it also adds each component's `$create…` method there. */
export function createAPIFor(adapter: Adapter, members?: Dictionary, naming: ApiNaming = {}): CreateAPI {
  return (component, second, single) => {
    const options = readArguments(second, single);
    const api = makeApi(adapter, component, options);
    if (members) members[methodName(component, options, naming)] = api.create;
    // A server shares the component between requests, so it must not get hold of one request's app.
    const { create } = isServer() ? makeApi({} as Adapter, component) : api;
    Reflect.set(component, '$create', create);
    return api as never;
  };
}

function readArguments(second: Parameters<CreateAPI>[1], single: boolean | undefined): ApiOptions {
  if (typeof second === 'boolean') return { single: second };
  return { single, ...(Array.isArray(second) ? { events: second } : (second as ApiOptions | undefined)) };
}

function methodName(
  component: object,
  options: ApiOptions,
  { componentPrefix = '', apiPrefix = '$create-' }: ApiNaming,
): string {
  const name =
    nameOf(component, options) ||
    refuse('createAPI(): the component needs a name; give it one, or pass { name }');
  const hasPrefix = name.toLowerCase().startsWith(componentPrefix.toLowerCase());
  return camelize(apiPrefix + name.slice(hasPrefix ? componentPrefix.length : 0));
}
