import type { VNode } from 'vue';
import { renderContent } from '../../dom/lit/index.js';
import type { CoreRuntime } from './runtime.js';

/** A vnode that takes no part in layout, and shows text, a DOM node or a Lit template. */
export function outlet(vue: CoreRuntime, content: unknown): VNode {
  function draw({ el }: VNode): void {
    // A CSP would block this as an attribute in a server's HTML.
    el!.style.display = 'contents';
    renderContent(content, el as HTMLElement);
  }
  return vue.createVNode('bridge-outlet', { onVnodeMounted: draw, onVnodeUpdated: draw });
}
