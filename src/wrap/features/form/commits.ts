import { soon } from '../../../common/callbacks.js';
import { listen, originOf } from '../../../dom/listen.js';
import type { Host } from '../../feature.js';

const USER_INPUT = 'click keydown keyup pointerdown pointerup drop input change';

/** Fires `change` when the user commits a value, as a native control does. */
export class Commits {
  /** The latest thing that the user did inside the element. */
  #latest: Event | undefined;
  #hasOwnChange = false;

  constructor(private readonly host: Host) {
    const { renderRoot } = host.element;
    listen(renderRoot, USER_INPUT, (event) => (this.#latest = event), true);
    // In light DOM, a field's own `change` reaches the page. And the page's slotted fields are not the control's.
    if (!host.definition.isLight)
      listen(renderRoot, 'change', (event) => renderRoot.contains(event.target as Node) && this.#fire());
  }

  emitted(name: string): void {
    this.#hasOwnChange ||= name === 'change';
    const { model } = this.host.definition;
    const event = this.#latest;
    if (name !== (model?.event ?? 'update:value') || !event?.eventPhase) return;
    // A native field fires its own `change` when its value is committed. A button or a widget commits at once.
    const isNative =
      /^(input|change)$/.test(event.type) || originOf(event).matches('input, select, textarea');
    // Wait a microtask, because the component may be about to emit `change` itself.
    if (!isNative) soon(() => this.#fire());
  }

  #fire(): void {
    const { element, definition } = this.host;
    if (!this.#hasOwnChange && !definition.events.has('change'))
      element.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
