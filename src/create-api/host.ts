import { soon } from '../common/callbacks.js';
import { elementRegistry } from '../common/page.js';
import { refuseTurboMorphsOf } from '../dom/lifecycle/morphs.js';
import { appBody, pageBody, pageRoot, whenBody } from '../dom/page/body.js';
import { prototypeMember } from '../dom/query/from-prototype.js';
import { addPageCss } from '../dom/styles/page-css.js';

const TAG = 'bridge-host';

/** What a host reports to. Another release of the library may have defined the class, so this shape stays. */
interface Tenant {
  readonly isRemoved: boolean;
  /** Called a microtask after the host was disconnected, by when a moved one is back. */
  checkHost(): void;
}

type HostClass = new (tenant: Tenant) => HTMLElement;

function defineHost(): HostClass {
  class Host extends HTMLElement {
    readonly #tenant: Tenant | undefined;

    constructor(tenant?: Tenant) {
      super();
      this.#tenant = tenant;
      // A copy in a snapshot of the page has no component behind it.
      if (!tenant) soon(() => this.remove());
    }

    disconnectedCallback(): void {
      if (this.#tenant?.isRemoved === false) soon(() => this.#tenant!.checkHost());
    }
  }
  elementRegistry().define(TAG, Host);
  refuseTurboMorphsOf(TAG);
  // One rule is much cheaper than an inline style on each.
  addPageCss(`${TAG}{display:contents}`);
  return Host;
}

let hostClass: HostClass | undefined;

/** A layout-neutral element for one created component. */
export const createHost = (tenant: Tenant): HTMLElement =>
  new (hostClass ??= (elementRegistry().get(TAG) as HostClass) ?? defineHost())(tenant);

export function placeHost(host: HTMLElement, target: Element | undefined): void {
  const parent = target ?? appBody();
  // The page's rule does not reach into a shadow root.
  if (parent !== pageBody()) host.style.display = 'contents';
  if (parent) return void prototypeMember(parent, 'appendChild').call(parent, host);
  // A call from <head> has to render at once as well, so the host waits beside the body to come.
  pageRoot().append(host);
  whenBody(() => host.isConnected && pageBody()!.append(host));
}
