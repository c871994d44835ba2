export * from './services/index.js';
export { defineElement, wrap } from './wrap/vue3/index.js';
export { useElement } from './wrap/vue3/use-element.js';
export { batchDestroy } from './create-api/batch-destroy.js';
export { createAPI, useAPI } from './create-api/vue3/index.js';
export { AppDialog, AppHeader, AppLoader, AppToast } from './plugin/vue3/components.js';
export { bridge as default } from './plugin/vue3/index.js';
export { useHeader } from './plugin/vue3/use-header.js';
export type {} from './plugin/globals.js';
