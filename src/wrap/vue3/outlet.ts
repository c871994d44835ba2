import type { VNode } from 'vue';
import { renderContent } from '../../dom/lit/index.js';
import type { CoreRuntime } from './runtime.js';

/** A vnode that takes no part in layout, and shows text, a DOM node or a Lit template. */
export function outlet(vue: CoreRuntime, content: unknown): VNode {
  const draw = ({ el }: VNode): unknown => renderContent(content, el as HTMLElement);
  return vue.createVNode('bridge-outlet', {
    style: { display: 'contents' },
    onVnodeMounted: draw,
    onVnodeUpdated: draw,
  });
}
