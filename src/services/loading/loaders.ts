import { memo } from '../../common/memo.js';
import { ADDED_OPTIONS } from '../../common/older-copies/abilities.js';
import type { Owner } from '../../common/owner.js';
import type { Cleanup } from '../../common/types.js';
import { whenCached } from '../../dom/page/history.js';
import { fromPrototype } from '../../dom/query/from-prototype.js';
import type { Handle } from '../handle.js';
import { LoaderView } from './loader-view.js';
import { LoadingCall } from './loading-call.js';
import type { LoadingOptions, Place } from './options.js';

interface Covered {
  readonly calls: Set<LoadingCall>;
  /** Those whose delay is over, oldest first. Thousands may be waiting out theirs, and drawing passes them by. */
  readonly due: LoadingCall[];
  view?: LoaderView;
}

/** The page's loaders: any number of calls, and one element for each place that has a visible one. */
export class Loaders {
  readonly serves = ADDED_OPTIONS.loading;
  readonly #places = new Map<Place, Covered>();
  #calls = 0;
  #stopWatchingCache: Cleanup | undefined;

  show(options: LoadingOptions, owner?: Owner): Handle<LoadingOptions, void> {
    return new LoadingCall(this, options, owner).handle;
  }

  callsOf(owner: Owner): LoadingCall[] {
    return [...this.#places.values()].flatMap(({ calls }) =>
      [...calls].filter((call) => call.owner === owner),
    );
  }

  /** Ends the calls of `owner`, or every call with no target where it has none. */
  hide(owner?: Owner): void {
    const owned = owner ? this.callsOf(owner) : [];
    if (owned.length) for (const call of owned) call.end();
    else for (const place of ['page', 'bar'] as const) this.#endAll(place);
  }

  elementAt(place: Place): HTMLElement | null | undefined {
    return this.#places.get(place)?.view?.element;
  }

  add(call: LoadingCall): void {
    const { place } = call;
    if (this.#places.get(place)?.view?.isLost) this.#endAll(place);
    memo(this.#places, place, (): Covered => ({ calls: new Set(), due: [] })).calls.add(call);
    call.order = ++this.#calls;
    // Whatever a loader was waiting for ended when the user left the page.
    this.#stopWatchingCache ??= whenCached(() =>
      [...this.#places.keys()].forEach((each) => this.#endAll(each)),
    );
    if (call.isDue) this.becameDue(call);
  }

  becameDue(call: LoadingCall): void {
    const { due } = this.#places.get(call.place)!;
    due.splice(due.findLastIndex(({ order }) => order < call.order) + 1, 0, call);
    this.draw(call.place);
  }

  remove(call: LoadingCall): void {
    const { calls, due } = this.#places.get(call.place)!;
    calls.delete(call);
    if (call.isDue) {
      due.splice(due.lastIndexOf(call), 1);
      this.draw(call.place);
    }
    if (!calls.size) this.#places.delete(call.place);
    if (this.#places.size) return;
    this.#stopWatchingCache?.();
    this.#stopWatchingCache = undefined;
  }

  draw(place: Place): void {
    const covered = this.#places.get(place)!;
    const newest =
      covered.due.findLast((call) => call.isVisible && !call.isLingering) ??
      covered.due.findLast((call) => call.isVisible);
    if (!newest) {
      const { view } = covered;
      covered.view = undefined;
      view?.remove();
    } else if (covered.view || typeof place === 'string' || fromPrototype(place).isConnected) {
      (covered.view ??= new LoaderView(place, () => this.#endAll(place))).show(newest.options);
    } else {
      newest.end();
    }
  }

  #endAll(place: Place): void {
    for (const call of [...(this.#places.get(place)?.calls ?? [])].reverse()) call.end();
  }
}
