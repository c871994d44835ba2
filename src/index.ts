export * from './services/index.js';
export {
  alert,
  choose,
  configure,
  confirm,
  loading,
  prompt,
  setHeader,
  toast,
} from './plugin/vue3/services.js';
export { defineElement, wrap } from './wrap/vue3/index.js';
export { useElement } from './wrap/vue3/use-element.js';
export { batchDestroy } from './create-api/batch-destroy.js';
export { createAPI, useAPI } from './create-api/vue3/index.js';
export { AppDialog, AppHeader, AppLoader, AppToast } from './plugin/vue3/components.js';
export { bridge as default } from './plugin/vue3/index.js';
export { useBridge, useHeader } from './plugin/vue3/composables.js';
export type {} from './plugin/globals.js';
