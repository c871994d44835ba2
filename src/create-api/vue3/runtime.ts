import type * as Vue from 'vue';
import type { LifecycleRuntime } from '../../vue/vue3-owner.js';

/** What a created component needs of Vue 3. It is passed in, so that the global script can use the page's own. */
export type Runtime = LifecycleRuntime &
  Pick<
    typeof Vue,
    | 'h'
    | 'render'
    | 'isRef'
    | 'watch'
    | 'effectScope'
    | 'onErrorCaptured'
    | 'onMounted'
    | 'withDirectives'
    | 'resolveDirective'
  >;
