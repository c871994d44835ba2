import { runAll, soon } from '../common/callbacks.js';
import { elementRegistry, isInHiddenFrame } from '../common/page.js';
import { skipTurboMorphsOf } from '../dom/lifecycle/morphs.js';
import { appBody, pageBody, pageRoot, whenBody } from '../dom/page/body.js';
import { whenWindowCloses } from '../dom/page/frame.js';
import { prototypeMember } from '../dom/query/from-prototype.js';
import { addPageCss } from '../dom/styles/page-css.js';

const TAG = 'bridge-host';

/**
 * The created component that a host element belongs to. Another release of the library may have defined the class, so
 * this shape must not change.
 */
interface HostOwner {
  readonly isRemoved: boolean;
  /** Called a microtask after the host is disconnected. A host that was only moved is connected again by then. */
  checkHost(): void;
}

type HostClass = new (owner: HostOwner) => HTMLElement;

function defineHost(): HostClass {
  class Host extends HTMLElement {
    readonly #owner: HostOwner | undefined;

    constructor(owner?: HostOwner) {
      super();
      this.#owner = owner;
      // A copy in a snapshot of the page has no component behind it.
      if (!owner) soon(() => this.remove());
    }

    disconnectedCallback(): void {
      if (this.#owner?.isRemoved === false) soon(() => this.#owner!.checkHost());
    }
  }
  elementRegistry().define(TAG, Host);
  // One rule and one listener are much cheaper than an inline style and a listener on each host.
  const stops = [addPageCss(`${TAG}{display:contents}`), skipTurboMorphsOf(TAG)];
  // The page outlives a hidden frame, and must not keep that frame's code.
  if (isInHiddenFrame()) whenWindowCloses(() => runAll(stops));
  return Host;
}

let hostClass: HostClass | undefined;

/** A layout-neutral element for one created component. */
export const createHost = (owner: HostOwner): HTMLElement =>
  new (hostClass ??= (elementRegistry().get(TAG) as HostClass) ?? defineHost())(owner);

export function placeHost(host: HTMLElement, target: Element | undefined): void {
  const parent = target ?? appBody();
  // The page's rule does not reach into a shadow root.
  if (parent !== pageBody()) host.style.display = 'contents';
  if (parent) return void prototypeMember(parent, 'appendChild').call(parent, host);
  // A call from `<head>` must also render at once. The host goes into `<html>`, and moves when there is a body.
  pageRoot().append(host);
  whenBody(() => host.isConnected && pageBody()!.append(host));
}
