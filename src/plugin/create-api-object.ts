import { version } from '../../package.json';
import { closeAll } from '../common/close-all.js';
import { batchDestroy } from '../create-api/batch-destroy.js';
import type { CreateAPI, UseAPI } from '../create-api/types.js';
import type { InstantiateComponent } from '../create-api/vue2/instantiate.js';
import { html } from '../dom/lit/index.js';
import type { Configure } from '../services/configure.js';
import { create } from '../services/create.js';
import type { ElementClass } from '../wrap/element-types.js';
import type { Vue2ElementOptions, Vue3ElementOptions } from '../wrap/feature-lists.js';
import type { PluginOptions } from './install.js';
import type { Services, UseBridge } from './members.js';
import type { UseHeader } from './use-header.js';

/** The part of `createApi` that is the same with any Vue, or none. */
export interface Common extends Services {
  version: string;
  html: typeof html;
  configure: Configure;
  create: typeof create;
  closeAll: typeof closeAll;
  batchDestroy: typeof batchDestroy;
}

export const commonWith = (services: Services & { configure: Configure }): Common => ({
  version,
  html,
  create,
  closeAll,
  batchDestroy,
  ...services,
});

type AnyOptions = Vue2ElementOptions & Vue3ElementOptions<object>;

/** `window.createApi`, which cannot know at compile time which Vue the page has. */
export interface CreateApi extends Common {
  install(vueOrApp: object, options?: PluginOptions): void;
  createAPI: CreateAPI;
  useAPI: UseAPI;
  useBridge: UseBridge;
  useHeader: UseHeader;
  wrap<Source extends object>(source: Source, options?: AnyOptions): ElementClass<Source, unknown>;
  defineElement<Source extends object>(
    tag: string,
    source: Source,
    options?: AnyOptions,
  ): ElementClass<Source, unknown>;
  /** Vue 3 only. */
  useElement(): HTMLElement | null;
  /** Vue 2 only. */
  instantiateComponent: InstantiateComponent;
}
