import { registeredClassOf } from '../../../elements/built-in.js';
import { loaderElement } from '../../../elements/loader/index.js';
import { BAR_RESUME_MS } from '../../../elements/loader/types.js';
import { memo } from '../../common/memo.js';
import { optionsServedWith } from '../../common/older-copies/abilities.js';
import { KIT_BEHAVIOUR } from '../../common/options.js';
import { isActive, type Owner } from '../../common/owner.js';
import type { Cleanup } from '../../common/types.js';
import { whenCached } from '../../dom/page/history.js';
import { fromPrototype } from '../../dom/query/from-prototype.js';
import type { Handle } from '../handle.js';
import { LoaderDisplay } from './loader-display.js';
import { LoadingCall } from './loading-call.js';
import type { LoadingOptions, LoadingState, Place } from './options.js';

const SHORT_DELAY_MS = 500;

interface Covered {
  readonly calls: Set<LoadingCall>;
  /**
   * The calls whose delay is over, oldest first. They are kept apart, so that drawing skips thousands of delayed
   * calls.
   */
  readonly due: LoadingCall[];
  display?: LoaderDisplay;
}

/** The page's loaders: any number of calls, and one element for each place that has a visible one. */
export class Loaders {
  readonly #places = new Map<Place, Covered>();
  /**
   * The masks of Element UI and Element Plus. A mask blocks less than our loader does, so the two never share an
   * element.
   */
  #masks: Loaders | undefined;
  #calls = 0;
  #barEndedAt = NaN;
  #stopWatchingCache: Cleanup | undefined;

  get serves(): string[] {
    return optionsServedWith('loading', registeredClassOf(loaderElement));
  }

  show(options: LoadingState, owner?: Owner): Handle<LoadingOptions, void> {
    return new LoadingCall(options[KIT_BEHAVIOUR] ? (this.#masks ??= new Loaders()) : this, options, owner)
      .handle;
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
    if (!owned.length) this.#masks?.hide();
  }

  elementAt(place: Place): HTMLElement | null | undefined {
    return this.#places.get(place)?.display?.element;
  }

  add(call: LoadingCall): void {
    const { place } = call;
    if (this.#places.get(place)?.display?.isLost) this.#endAll(place);
    memo(this.#places, place, (): Covered => ({ calls: new Set(), due: [] })).calls.add(call);
    call.order = ++this.#calls;
    // Whatever a loader was waiting for ended when the user left the page.
    this.#stopWatchingCache ??= whenCached(() =>
      [...this.#places.keys()].forEach((each) => this.#endAll(each)),
    );
    if (call.isDue) return this.becameDue(call);
    const sinceBar = performance.now() - this.#barEndedAt;
    if (place === 'bar' && sinceBar >= 0 && sinceBar <= BAR_RESUME_MS) this.#continueBar();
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
      covered.due.findLast((call) => call.isVisible && !call.isClosing) ??
      covered.due.findLast((call) => call.isVisible);
    if (!newest) {
      if (place === 'bar' && covered.display && this.#continueBar()) return;
      if (place === 'bar' && covered.display) this.#barEndedAt = performance.now();
      const { display } = covered;
      covered.display = undefined;
      display?.remove();
    } else if (covered.display || typeof place === 'string' || fromPrototype(place).isConnected) {
      (covered.display ??= new LoaderDisplay(place, newest.options[KIT_BEHAVIOUR], () =>
        this.#endAll(place),
      )).show(newest);
    } else {
      newest.end();
    }
  }

  /** The bar would blink if it left just before the next one shows, so that call skips the rest of its delay. */
  #continueBar(): boolean {
    const next = [...this.#places.get('bar')!.calls].find(
      ({ isDue, options, owner }) => !isDue && options.delay! <= SHORT_DELAY_MS && isActive(owner),
    );
    next?.showNow();
    return !!next;
  }

  #endAll(place: Place): void {
    const calls = [...(this.#places.get(place)?.calls ?? [])].reverse();
    // Those that are still waiting end first, so that none of them takes over.
    for (const call of [...calls.filter(({ isDue }) => !isDue), ...calls]) call.end();
    if (place === 'bar') this.#barEndedAt = NaN;
  }
}
