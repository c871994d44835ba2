import type { Content } from '../../common/content.js';
import { supportedOptions } from '../../common/older-copies.js';
import { isServer, onePerPage } from '../../common/page-state.js';
import { closedHandle, type Handle } from '../handle.js';
import { drawable, translateUpdates, withDrawable, type Caller } from '../vue-content.js';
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

const loaders = (): Loaders => onePerPage('loaders', () => new Loaders());

export function loadingFor(caller: Caller): Loading {
  const { owner } = caller;
  const read = (given: Content | LoadingOptions | undefined): LoadingOptions =>
    checkLoading(withDrawable(caller, drawable(caller, given), 'text'));
  const isOver = (): boolean => isServer() || owner?.state === 'gone';

  const show: Loading['show'] = (options) => {
    const checked = read(options);
    if (isOver()) return closedHandle(undefined);
    const served = supportedOptions('loading', loaders(), checked);
    // Better nothing than a blocked page.
    if (checked.bar && !served.bar) served.delay = Infinity;
    return translateUpdates(loaders().show(served, owner), (patch) =>
      supportedOptions('loading', loaders(), withDrawable(caller, drawable(caller, patch), 'text')),
    );
  };

  return Object.assign((options?: Content | LoadingOptions) => show(options), {
    show,
    hide(): void {
      // The late `finally` of a destroyed page must not take down the loader of the next one.
      if (!isOver()) loaders().hide(owner);
    },
    during<Value>(work: Work<Value>, options?: Content | LoadingOptions): Promise<Value> {
      checkWork('loading.during()', work);
      const { delay = 150, minDuration = 300, ...rest } = read(options);
      const handle = show({ ...rest, delay, minDuration });
      return startWork(work).finally(handle.close);
    },
  });
}
