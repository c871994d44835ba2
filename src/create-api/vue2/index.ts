import Vue, { getCurrentInstance } from 'vue2';
import { inSetup } from '../../vue/in-setup.js';
import { makeApi } from '../api.js';
import { createAPIFor } from '../register.js';
import type { CreateAPI, UseAPI } from '../types.js';
import { vue2Adapter } from './adapter.js';

/** Makes a component callable. */
export const createAPI: CreateAPI = (...args) => createAPIFor(vue2Adapter(Vue))(...args);

/** `createAPI` in `setup()`, with that component as the caller. */
export const useAPI: UseAPI = (component, options) =>
  makeApi(vue2Adapter(Vue), component, options, inSetup('useAPI', getCurrentInstance()).proxy) as never;
