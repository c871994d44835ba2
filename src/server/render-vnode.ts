import type { AppContext, VNode } from 'vue';
import { renderToString, ssrRenderVNode, type SSRContext } from 'vue/server-renderer';
import { asApp, needsFinishing } from '../vue/vue3-internals.js';

/** Vue's renderer writes text, a list for each component, and a promise for each component that has to wait. */
type Chunk = string | Promise<unknown> | Chunk[];

/** Undefined if a part of it is a promise. */
function joinChunks(chunk: Chunk): string | undefined {
  if (!Array.isArray(chunk)) return typeof chunk === 'string' ? chunk : undefined;
  let text = '';
  for (const each of chunk) {
    const part = joinChunks(each);
    if (part === undefined) return undefined;
    text += part;
  }
  return text;
}

/**
 * Renders a component's vnode, whose context provides `ssrContext`. Most components need no wait, and for those this is
 * several times quicker than `renderToString`, which adds a root component and a chain of promises.
 */
export function renderVNode(vnode: VNode, ssrContext: SSRContext): string | Promise<string> {
  let chunk: Chunk = '';
  ssrRenderVNode((pushed) => (chunk = pushed), vnode, null as never);
  const text = needsFinishing(ssrContext) ? undefined : joinChunks(chunk);
  if (text !== undefined) return text;
  const ssrRender = (_: unknown, push: (chunk: Chunk) => void): void => push(chunk);
  return renderToString(asApp({ ssrRender }, vnode.appContext as AppContext), ssrContext);
}
