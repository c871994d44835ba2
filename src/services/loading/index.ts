import type { Content } from '../../common/content.js';
import { hasCallsOf, supportedOptions } from '../../common/older-copies/abilities.js';
import { existingOnPage } from '../../common/page-state.js';
import { isServer } from '../../common/page.js';
import { isServedElsewhere, servingWindow } from '../../common/serving-window.js';
import { findTarget } from '../../dom/query/find-target.js';
import { documentOf } from '../../dom/query/tree.js';
import { closedHandle, translateUpdates, type Handle } from '../handle.js';
import { localService, sharedService } from '../sub-apps/shared-service.js';
import { ownerOfCall } from '../sub-apps/sub-app-owner.js';
import { warnIfViewIsIgnored } from '../views/view-slot.js';
import { toNode, withNodes, type Caller } from '../vue-content.js';
import { checkWork, startWork, type Work } from '../work.js';
import { Loaders } from './loaders.js';
import { checkLoading, type LoadingOptions } from './options.js';

export type LoadingHandle = Handle<LoadingOptions, void>;

export interface Loading {
  (options?: Content | LoadingOptions): LoadingHandle;
  /** Shows a loader, which stays until the last call for its place has closed. */
  show(options?: Content | LoadingOptions): LoadingHandle;
  /** Closes every full-page call at once. On a component, closes that component's calls if it has any. */
  hide(): void;
  /** Shows a loader if `work` is slow. Settles as the work does. */
  during<Value>(work: Work<Value>, options?: Content | LoadingOptions): Promise<Value>;
}

const createLoaders = (): Loaders => new Loaders();

/**
 * Another window cannot cover a target in this frame. A hidden frame's targets are in the shell's document, so the
 * shell can.
 */
function loadersFor(target?: Element): Loaders {
  const serving = target && servingWindow();
  const isInThisFrame = serving && serving.document !== documentOf(target);
  return (isInThisFrame ? localService : sharedService)('loaders', createLoaders);
}

/** The service may be in a window where the selector would find another element. */
const withFoundTarget = (options: LoadingOptions): LoadingOptions =>
  typeof options?.target === 'string'
    ? { ...options, target: findTarget<Element>('loading(): "target"', options.target) }
    : options;

export function loadingFor(caller: Caller): Loading {
  const read = (given: Content | LoadingOptions | undefined): LoadingOptions =>
    checkLoading(withNodes(caller, toNode(caller, given), 'text'));

  const show: Loading['show'] = (given) => {
    const checked = read(given);
    const owner = ownerOfCall(caller.owner);
    if (isServer() || owner?.state === 'gone') return closedHandle(undefined);
    const options = withFoundTarget(checked);
    const loaders = loadersFor(options.target as Element | undefined);
    warnIfViewIsIgnored('loading', 'loader', loaders);
    const supported = supportedOptions('loading', loaders, options);
    // An older copy would block the page in place of showing a bar, so it shows nothing.
    if (options.bar && !supported.bar) supported.delay = Infinity;
    return translateUpdates(loaders.show(supported, owner), (patch) =>
      supportedOptions('loading', loaders, withFoundTarget(withNodes(caller, toNode(caller, patch), 'text'))),
    );
  };

  return Object.assign((options?: Content | LoadingOptions) => show(options), {
    show,
    hide(): void {
      // The late `finally` of a destroyed page must not take down the loader of the next one.
      if (isServer() || caller.owner?.state === 'gone') return;
      const owner = caller.owner && ownerOfCall(caller.owner);
      const inThisFrame = isServedElsewhere() && existingOnPage<Loaders>('loaders');
      const all = inThisFrame ? [loadersFor(), inThisFrame] : [loadersFor()];
      const owning = all.filter((loaders) => owner && hasCallsOf(loaders, owner));
      for (const loaders of owning.length ? owning : all) loaders.hide(owner);
    },
    during<Value>(work: Work<Value>, options?: Content | LoadingOptions): Promise<Value> {
      checkWork('loading.during()', work);
      const { delay = 150, minDuration = 300, ...rest } = read(options);
      const handle = show({ ...rest, delay, minDuration });
      return startWork(work).finally(handle.close);
    },
  });
}
