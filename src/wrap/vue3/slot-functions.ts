import { render } from 'lit';
import type { VNode } from 'vue';
import type { Dictionary } from '../../common/types.js';
import type { Slots } from '../slots.js';
import type { Renderers } from '../types.js';
import { LightSlots } from './light-slots.js';
import type { Runtime } from './runtime.js';

type SlotFunctions = Dictionary<(slotProps: never) => VNode>;

/** The slots to hand a component: the page's children, and the renderers, which win. */
export function slotFunctions(
  { createVNode }: Runtime,
  slots: Slots,
  renderers?: Renderers,
): SlotFunctions | null {
  if (!slots.names.length && !renderers) return null;
  const outlet = (content: unknown): VNode =>
    createVNode('bridge-outlet', {
      style: { display: 'contents' },
      onVnodeMounted: ({ el }: VNode) => render(content, el as HTMLElement),
      onVnodeUpdated: ({ el }: VNode) => render(content, el as HTMLElement),
    });

  const functions: SlotFunctions = {};
  for (const name of slots.names) {
    functions[name] = () =>
      slots instanceof LightSlots
        ? outlet(slots.holders.get(name))
        : createVNode('slot', name === 'default' ? null : { name });
  }
  for (const [name, renderer] of Object.entries(renderers ?? {})) {
    if (renderer) functions[name] = (slotProps) => outlet(renderer(slotProps));
  }
  return functions;
}
