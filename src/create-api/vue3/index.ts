import {
  effectScope,
  getCurrentInstance,
  h,
  isRef,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  render,
  resolveDirective,
  watch,
  withDirectives,
} from 'vue';
import { inSetup } from '../../vue/in-setup.js';
import { makeApi } from '../api.js';
import { createAPIFor } from '../register.js';
import type { CreateAPI, UseAPI } from '../types.js';
import { vue3Adapter } from './adapter.js';
import type { Runtime } from './runtime.js';

export const runtime: Runtime = {
  effectScope,
  h,
  isRef,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  render,
  resolveDirective,
  watch,
  withDirectives,
};

/**
 * Makes a component callable. Without a caller, it gets the context of the app that last installed the plugin.
 * @example const size = await createAPI(SizePicker).open({ sizes });
 */
export const createAPI: CreateAPI = (...args) => createAPIFor(vue3Adapter(runtime))(...args);

/**
 * `createAPI` in `setup()`, with that component as the caller.
 * @example const picker = useAPI(SizePicker);
 */
export const useAPI: UseAPI = (component, options) =>
  makeApi(vue3Adapter(runtime), component, options, inSetup('useAPI', getCurrentInstance()?.proxy)) as never;
