// A sub-app or a frame can leave the page without unmounting its components, so its calls need one more owner.
import { runAll } from '../../common/callbacks.js';
import { memo } from '../../common/memo.js';
import { Owner, type OwnerState } from '../../common/owner.js';
import { isInHiddenFrame, isInSandbox, pageDocument } from '../../common/page.js';
import { isServedElsewhere } from '../../common/serving-window.js';
import type { Cleanup } from '../../common/types.js';
import { appBody, pageBody } from '../../dom/page/body.js';
import { whenWindowCloses } from '../../dom/page/frame.js';
import { prototypeMember } from '../../dom/query/from-prototype.js';
import { rootsAround } from '../../dom/query/tree.js';

/**
 * Follows `component`, if there is one, and the sub-app around it. It is inactive while the sub-app's DOM is out of the
 * page, as when a shell keeps it alive. It is gone when the window that runs the sub-app ends.
 */
class SubAppOwner extends Owner {
  /** The sub-app's DOM has been in the page, and is not now. */
  isDetached = false;
  #hasBeenAttached = false;
  readonly #observer = new MutationObserver(() => this.refresh());
  #watchers = 0;
  readonly #stops: (Cleanup | undefined)[];

  constructor(
    private readonly inner: Owner | undefined,
    findAppNode: Owner['findAppNode'],
  ) {
    super('active', inner?.component, findAppNode, inner?.findNode);
    this.#stops = [
      inner?.watch(() => this.refresh()),
      isServedElsewhere() || isInHiddenFrame() ? whenWindowCloses(() => this.become('gone')) : undefined,
    ];
  }

  refresh(): this {
    const node = this.findAppNode?.();
    const isAttached = !!node && prototypeMember(node, 'isConnected');
    this.#hasBeenAttached ||= isAttached;
    this.isDetached = this.#hasBeenAttached && !isAttached;
    const state = this.inner?.state ?? 'active';
    this.become(state === 'active' && this.isDetached ? 'inactive' : state);
    return this;
  }

  override become(state: OwnerState): void {
    super.become(state);
    if (this.state === 'gone') runAll([...this.#stops.splice(0), () => this.#observer.disconnect()]);
  }

  /** The page is observed only while a call is watching this owner. */
  override watch(listener: () => void): Cleanup {
    const stop = super.watch(listener);
    if (!this.findAppNode || this.state === 'gone') return stop;
    if (!this.#watchers++)
      for (const root of new Set([pageDocument(), ...rootsAround(this.findAppNode() ?? null)]))
        this.#observer.observe(root, { childList: true, subtree: true });
    return () => {
      stop();
      if (!--this.#watchers) this.#observer.disconnect();
    };
  }
}

const byComponent = new WeakMap<Owner, SubAppOwner>();
let ofWindow: { readonly body: Node | null; readonly owner: SubAppOwner } | undefined;

/** The owner of the calls that no component makes. A sandbox may give its app a new body for each mount. */
function windowOwner(): SubAppOwner {
  const body = isInHiddenFrame() ? appBody() : null;
  // While a sub-app is out of the page, a sandbox may answer with no body or with the shell's.
  const isNewMount = !!body && body !== pageBody() && body !== ofWindow?.body;
  if (!ofWindow || isNewMount) {
    ofWindow?.owner.become('gone');
    ofWindow = { body, owner: new SubAppOwner(undefined, body ? () => body : undefined) };
  }
  return ofWindow.owner;
}

let mountedApps = 0;

/**
 * A shell may keep a hidden frame and its body for the next mount. So the calls that no component makes also end when
 * the frame's last app unmounts. Call the clean-up then.
 */
export function endCallsWithLastApp(): Cleanup | undefined {
  if (!isInHiddenFrame()) return undefined;
  mountedApps++;
  return () => {
    if (--mountedApps) return;
    ofWindow?.owner.become('gone');
    ofWindow = undefined;
  };
}

/**
 * The owner of a call from `component`, or from no component. Outside sub-apps and frames, that is `component` itself.
 */
export function ownerOfCall(component: Owner | undefined): Owner | undefined {
  const isInFrame = isServedElsewhere() || isInHiddenFrame();
  if (!component) return isInFrame ? windowOwner().refresh() : undefined;
  if (!isInFrame && !isInSandbox()) return component;
  return memo(
    byComponent,
    component,
    () => new SubAppOwner(component, isInSandbox() ? component.findAppNode : undefined),
  ).refresh();
}
