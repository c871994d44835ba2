import { whenBody } from '../dom/when-body.js';

const TAG = 'bridge-host';

interface Host extends HTMLElement {
  onRemoved?(): void;
}

/** A layout-neutral element for one created component. `onRemoved` is called however it leaves the page. */
export function createHost(onRemoved: () => void): HTMLElement {
  if (!customElements.get(TAG)) {
    customElements.define(
      TAG,
      class extends HTMLElement {
        connectedCallback(this: Host): void {
          // A copy that was restored from a snapshot has no component behind it.
          if (!this.onRemoved) this.remove();
        }

        disconnectedCallback(this: Host): void {
          queueMicrotask(() => this.isConnected || this.onRemoved?.());
        }
      },
    );
  }
  const host: Host = document.createElement(TAG);
  host.onRemoved = onRemoved;
  host.style.display = 'contents';
  return host;
}

export function placeHost(host: HTMLElement, target: Element | undefined): void {
  const parent = target ?? document.body;
  if (parent) return parent.append(host);
  // A call from <head> has to render at once as well, so the host waits beside the body to come.
  document.documentElement.append(host);
  whenBody(() => host.isConnected && document.body.append(host));
}
