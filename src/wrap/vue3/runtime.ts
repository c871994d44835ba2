import type * as Vue from 'vue';
import type { DevtoolsRuntime } from '../../vue/vue3-devtools.js';
import type { HostingRuntime } from '../../vue/vue3-internals.js';

// What an element needs of Vue 3. It is passed in, so that the global script can use the page's own.
export type CoreRuntime = HostingRuntime &
  Pick<typeof Vue, 'createVNode' | 'hydrate' | 'render' | 'nextTick' | 'toRaw'>;
export type Runtime = CoreRuntime &
  DevtoolsRuntime &
  Pick<typeof Vue, 'createApp' | 'KeepAlive' | 'Suspense'>;
