// A native `click` or `input` bubbles out of the element. If the component also emits that name, the page would hear
// it twice. This feature stops the native event.
import { memo } from '../../common/memo.js';
import type { Controller, Feature, Host } from '../feature.js';

/** For each render root, the names that the component has emitted during the current native event. */
const emittedNames = new WeakMap<ParentNode, Set<string>>();

function onCapture(this: ParentNode, { type, target, bubbles }: Event): void {
  emittedNames.get(this)!.delete(type);
  // `focus` and `blur` do not bubble back here, yet go on to the host. They are stopped at their target.
  if (!bubbles && this.contains(target as Node))
    target!.addEventListener(type, (event) => event.stopPropagation(), { once: true });
}

function onBubble(this: ParentNode, event: Event): void {
  const target = event.target as Element;
  const wasEmitted = emittedNames.get(this)!.delete(event.type);
  // An event from the page's slotted nodes reaches the page, unless the component has emitted one of that name for it.
  if (wasEmitted || (this.contains(target) && !this.contains(target.closest?.('bridge-slot'))))
    event.stopPropagation();
}

/**
 * Stops native events of this name from leaving the element. Returns the set of emitted names, or undefined if the DOM
 * has no such event.
 */
function stopNativeEvents({ element: { renderRoot } }: Host, name: string): Set<string> | undefined {
  if (!(`on${name}` in HTMLElement.prototype)) return undefined;
  renderRoot.addEventListener(name, onCapture, true);
  renderRoot.addEventListener(name, onBubble);
  return memo(emittedNames, renderRoot, () => new Set());
}

const controller: Controller = {
  willMount(host) {
    const { events, model } = host.definition;
    if (model) stopNativeEvents(host, 'input');
    events.forEach((_, name) => stopNativeEvents(host, name));
  },

  emitted(host, name) {
    stopNativeEvents(host, name)?.add(name);
  },
};

export const duplicateEvents: Feature = { attach: () => controller };
