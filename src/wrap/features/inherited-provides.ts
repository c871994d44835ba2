import { prototypeMember } from '../../dom/query/from-prototype.js';
import { parentOf } from '../../dom/query/tree.js';
import { providesOf } from '../../vue/vue3-internals.js';
import { hostOf, type Controller, type Feature, type Host } from '../feature.js';
import { Vue3Renderer } from '../vue3/renderer.js';

function vue3HostOf(node: Node): Host<object, Vue3Renderer> | undefined {
  const host = hostOf<Host<object, Vue3Renderer>>(node);
  return host?.renderer instanceof Vue3Renderer ? host : undefined;
}

const controller: Controller = {
  willMount({ element }, mount) {
    // Walk up the rendered tree, because a slot may place this element inside another of our elements.
    let node: Node = element;
    for (let parent = parentOf(node); parent; parent = parentOf(node)) {
      const outer = vue3HostOf(parent);
      // Until it has rendered, it has neither provides nor slots.
      outer?.flush();
      mount.waitFor = outer && (outer.loading ?? (outer.mount ? undefined : outer.pending));
      if (mount.waitFor) return;

      const slot = (parent as Element).shadowRoot && prototypeMember(node as Element, 'assignedSlot');
      if (!slot && outer?.renderer.mounted)
        return void (mount.inherited = providesOf(outer.renderer.mounted));
      node = slot ?? parent;
    }
  },
};

/** Lets the component inject what the elements around it provide. */
export const inheritedProvides: Feature = { attach: () => controller };
