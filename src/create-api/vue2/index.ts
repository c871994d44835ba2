import Vue, * as vue from 'vue2';
import { vue2Caller } from '../../vue/vue2-composition.js';
import { makeApi } from '../api.js';
import { createAPIFor } from '../register.js';
import type { CreateAPI, UseAPI } from '../types.js';
import { vue2Adapter } from './adapter.js';

/**
 * Makes a component callable.
 * @example const size = await createAPI(SizePicker).open({ sizes });
 */
export const createAPI: CreateAPI = (...args) => createAPIFor(vue2Adapter(Vue))(...args);

/**
 * `createAPI` in `setup()`, with that component as the caller.
 * @example const picker = useAPI(SizePicker);
 */
export const useAPI: UseAPI = (component, options) =>
  makeApi(vue2Adapter(Vue), component, options, vue2Caller('useAPI', vue)) as never;
