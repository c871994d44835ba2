// An inner `click` or `input` leaves the element, where it would double the emitted event of that name.
import { memo } from '../../common/memo.js';
import type { Controller, Feature, Host } from '../feature.js';

/** Per render root, the names that were emitted since a native event of that name set out. */
const answered = new WeakMap<ParentNode, Set<string>>();

function onWayIn(this: ParentNode, { type, target, bubbles }: Event): void {
  answered.get(this)!.delete(type);
  // `focus` and `blur` do not bubble back here, yet go on to the host. They are stopped at their target.
  if (!bubbles && this.contains(target as Node))
    target!.addEventListener(type, (event) => event.stopPropagation(), { once: true });
}

function onWayOut(this: ParentNode, event: Event): void {
  const target = event.target as Element;
  const isAnswered = answered.get(this)!.delete(event.type);
  // What happens in the page's own slotted nodes is the page's to hear, unless an emit has answered it.
  if (isAnswered || (this.contains(target) && !this.contains(target.closest?.('bridge-slot'))))
    event.stopPropagation();
}

/** Keeps native events of this name inside. Returns the root's answered names, unless there are no such events. */
function contain({ element: { renderRoot } }: Host, name: string): Set<string> | undefined {
  if (!(`on${name}` in HTMLElement.prototype)) return undefined;
  renderRoot.addEventListener(name, onWayIn, true);
  renderRoot.addEventListener(name, onWayOut);
  return memo(answered, renderRoot, () => new Set());
}

const controller: Controller = {
  willMount(host) {
    const { events, model } = host.definition;
    if (model) contain(host, 'input');
    events.forEach((_, name) => contain(host, name));
  },

  emitted(host, name) {
    contain(host, name)?.add(name);
  },
};

export const nativeTwins: Feature = { attach: () => controller };
