import { memo } from '../../common/memo.js';
import type { Owner } from '../../common/owner.js';
import type { Cleanup } from '../../common/types.js';
import { whenCached } from '../../dom/history.js';
import { native } from '../../dom/native.js';
import type { Handle } from '../handle.js';
import { LoaderView } from './loader-view.js';
import { LoadingCall } from './loading-call.js';
import type { LoadingOptions } from './options.js';

interface Place {
  readonly calls: LoadingCall[];
  view?: LoaderView;
}

/** The page's loaders: any number of calls, and one element for each place that has a visible one. */
export class Loaders {
  /** By target; null is the whole page. */
  readonly #places = new Map<Element | null, Place>();
  #stopWatchingCache: Cleanup | undefined;

  show(options: LoadingOptions, owner?: Owner): Handle<LoadingOptions, void> {
    return new LoadingCall(this, options, owner).handle;
  }

  /** Ends the calls of `owner`, or every full-page call where it has none. */
  hide(owner?: Owner): void {
    const owned = [...this.#places.values()].flatMap(({ calls }) =>
      calls.filter((call) => owner && call.owner === owner),
    );
    if (owned.length) for (const call of owned) call.end();
    else this.#endAll(null);
  }

  elementOver(target: Element | null): HTMLElement | null | undefined {
    return this.#places.get(target)?.view?.element;
  }

  add(call: LoadingCall): void {
    const { target } = call;
    if (this.#places.get(target)?.view?.isLost) this.#endAll(target);
    memo(this.#places, target, (): Place => ({ calls: [] })).calls.push(call);
    // Whatever a loader was waiting for ended when the user left the page.
    this.#stopWatchingCache ??= whenCached(() =>
      [...this.#places.keys()].forEach((each) => this.#endAll(each)),
    );
    this.draw(target);
  }

  remove(call: LoadingCall): void {
    const { calls } = this.#places.get(call.target)!;
    calls.splice(calls.lastIndexOf(call), 1);
    this.draw(call.target);
    if (!calls.length) this.#places.delete(call.target);
    if (this.#places.size) return;
    this.#stopWatchingCache?.();
    this.#stopWatchingCache = undefined;
  }

  draw(target: Element | null): void {
    const place = this.#places.get(target)!;
    const newest =
      place.calls.findLast((call) => call.isVisible && !call.isLingering) ??
      place.calls.findLast((call) => call.isVisible);
    if (!newest) {
      const { view } = place;
      place.view = undefined;
      view?.remove();
    } else if (place.view || !target || native(target).isConnected) {
      (place.view ??= new LoaderView(target, () => this.#endAll(target))).show(newest.options);
    } else {
      newest.end();
    }
  }

  #endAll(target: Element | null): void {
    for (const call of [...(this.#places.get(target)?.calls ?? [])].reverse()) call.end();
  }
}
