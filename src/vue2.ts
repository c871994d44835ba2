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
} from './plugin/vue2/services.js';
export { defineElement, wrap } from './wrap/vue2/index.js';
export { batchDestroy } from './create-api/batch-destroy.js';
export { createAPI, useAPI } from './create-api/vue2/index.js';
export { AppDialog, AppHeader, AppLoader, AppToast } from './plugin/vue2/components.js';
export { bridge as default } from './plugin/vue2/index.js';
export { useBridge, useHeader } from './plugin/vue2/composables.js';
export type {} from './plugin/globals.js';
