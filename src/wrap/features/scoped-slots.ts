import type { Content } from '../../common/content.js';
import type { Dictionary } from '../../common/types.js';
import { isVNode } from '../../common/vnode.js';
import type { Controller, Feature } from '../feature.js';
import { outlet } from '../vue3/outlet.js';
import type { Vue3Renderer } from '../vue3/renderer.js';
import type { CoreRuntime } from '../vue3/runtime.js';

export type Renderers = Dictionary<(slotProps: never) => Content | null | undefined>;

function vnodeOf(vue: CoreRuntime, content: unknown): object {
  if (typeof content === 'function') return vnodeOf(vue, content(vue.createVNode));
  return isVNode(content) ? content : outlet(vue, content);
}

const controller: Controller<object, Vue3Renderer> = {
  willRender({ element, renderer }, rendering) {
    const { renderers } = element as { renderers?: Renderers };
    if (!renderers) return;
    for (const [name, render] of Object.entries(renderers)) {
      if (render)
        (rendering.slots ??= new Map()).set(name, (props: never) => vnodeOf(renderer.vue, render(props)));
    }
  },
};

/**
 * The element's `renderers` property, which fills scoped slots with content.
 * @internal
 */
export const scopedSlots: Feature<object, Vue3Renderer> = {
  define({ props }) {
    props.set('renderers', { name: 'renderers', types: ['Object'], hostOnly: !props.has('renderers') });
  },
  attach: () => controller,
};
