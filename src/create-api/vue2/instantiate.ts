import type Vue from 'vue2';
import type { ComponentOptions, VueConstructor } from 'vue2';
import { isServer } from '../../common/page.js';
import { inertInstance } from '../controls.js';
import { Creation } from '../creation.js';
import type { RenderFn } from '../types.js';
import { vue2Adapter } from './adapter.js';

export type InstantiateComponent = (
  Vue: object,
  component: object,
  data?: object,
  renderFn?: RenderFn | null,
  options?: object,
) => { $parent: { destroy(): void }; $updateProps(props: object): void };

/**
 * vue-create-api's bare mount: no `show`, `hide` or `remove`, and `$parent.destroy()` ends it.
 * @example bridge.instantiateComponent(Vue, Note, { props: { text: 'Hi' } });
 */
export const instantiateComponent: InstantiateComponent = (Vue, component, data, renderFn, options) => {
  if (isServer()) return inertInstance() as never;
  const adapter = vue2Adapter(Vue as VueConstructor, options as ComponentOptions<Vue>);
  const request = {
    data: { props: {}, on: {}, ...data },
    readSyncedProps: undefined,
    syncedProps: {},
    target: undefined,
  };
  return new Creation(adapter, component, undefined, request, renderFn ?? null).instance as never;
};
