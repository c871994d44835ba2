import type * as Vue from 'vue';
import type { Vue3ElementOptions } from '../types.js';

// What an element needs of Vue 3. It is passed in, so that the global script can use the page's own.
export type CoreRuntime = Pick<typeof Vue, 'createVNode' | 'render' | 'nextTick' | 'toRaw'>;
export type Runtime = CoreRuntime & Pick<typeof Vue, 'createApp' | 'KeepAlive' | 'Suspense'>;

export type Options = Vue3ElementOptions<Vue.App>;
