import { registeredClassOf } from '../../../elements/built-in.js';
import { headerElement } from '../../../elements/header/index.js';
import { runAll, soon, subscribe } from '../../common/callbacks.js';
import { optionsServedWith } from '../../common/older-copies/abilities.js';
import { isActive, type Owner } from '../../common/owner.js';
import { pageDocument } from '../../common/page.js';
import { settings } from '../../common/settings.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../../dom/fallbacks/layout.js';
import { CONNECTED } from '../../dom/lifecycle/connection.js';
import { whenTransitionEnds } from '../../dom/lifecycle/transition.js';
import { listen } from '../../dom/listen.js';
import { pageBody, whenBody } from '../../dom/page/body.js';
import { textOf } from '../content.js';
import type { Handle } from '../handle.js';
import { HeaderCall } from './header-call.js';
import { findPageHeader, HeaderDisplay } from './header-display.js';
import type { HeaderOptions } from './options.js';
import { Overrides } from './overrides.js';

/** Decides which call the page's one header shows, and in which element. */
export class Header {
  /** The last call of each component that is not destroyed. */
  readonly #callers = new Map<Owner, HeaderCall>();
  readonly #documentTitle = new Overrides(pageDocument());
  /** The routes' headers and the defaults, each with its rank, oldest first. */
  readonly #fallbacks = new Map<HeaderCall, number>();
  #serverHeader: { readonly rank: number; readonly remove: Cleanup } | undefined;
  #calls = 0;
  /**
   * The order of the latest call that was shown in this tick. `<keep-alive>` activates a layout after its page, and
   * the layout's older call must not replace the page's.
   */
  #latestThisTick = 0;
  #current: HeaderCall | undefined;
  /** The last call that was shown and is no fallback. Unlike `#current`, it stays after that call is closed. */
  #lastShown: HeaderCall | undefined;
  /** The owner of the current call has left, and the next page may be about to set its own header. */
  #isBetweenPages = false;
  #display: HeaderDisplay | undefined;
  /** The body that the current call was drawn in. */
  #body: HTMLElement | undefined;
  #stops: Cleanup[] | undefined;
  #stopWaiting: Cleanup | undefined;

  get serves(): string[] {
    return optionsServedWith('setHeader', registeredClassOf(headerElement));
  }

  set(options: HeaderOptions | null, owner?: Owner): Handle<HeaderOptions, void> {
    const call = new HeaderCall(this, options, ++this.#calls, owner);
    const previous = owner && this.#callers.get(owner);
    if (owner) this.#callers.set(owner, call);
    if (owner && !previous) owner.watch(() => this.#ownerChanged(owner));
    if (isActive(owner)) this.#show(call);
    else if (previous !== this.#current) previous?.end();
    this.#dropServerHeader(Infinity);
    return call.handle;
  }

  /** Shows these options until a header of the same `rank` or a higher one is set, or the route changes. */
  holdServerHeader(options: HeaderOptions | null, rank: number): void {
    this.#serverHeader = { rank, remove: this.addFallback(options, rank + 0.5) };
  }

  #dropServerHeader(rank: number): void {
    const held = this.#serverHeader;
    if (!held || rank < held.rank) return;
    this.#serverHeader = undefined;
    held.remove();
  }

  addFallback(options: HeaderOptions | null, rank: number): Cleanup {
    const call = new HeaderCall(this, options, 0, undefined);
    this.#fallbacks.set(call, rank);
    this.#fallbacksChanged();
    this.#dropServerHeader(rank);
    return () => {
      if (!this.#fallbacks.delete(call)) return;
      this.#dropServerHeader(Infinity);
      if (call === this.#current && !this.#showFallback()) this.#clear();
    };
  }

  clearFallbacks(): void {
    this.#fallbacks.clear();
  }

  elementOf(call: HeaderCall): HTMLElement | undefined {
    return call === this.#current ? this.#display?.element : undefined;
  }

  changed(call: HeaderCall): void {
    if (call !== this.#current) return;
    if (!call.isWithdrawn) this.#draw();
    else if (!this.#showFallback()) this.#clear();
  }

  #ownerChanged(owner: Owner): void {
    const call = this.#callers.get(owner)!;
    if (owner.state === 'gone') {
      this.#callers.delete(owner);
      call.releaseOwner();
      if (call !== this.#current) call.end();
    }
    if (owner.state === 'active' && !call.isWithdrawn && call.order >= this.#latestThisTick)
      return this.#show(call);
    if (owner.state !== 'active' && call === this.#lastShown) this.#replaceAfterLeaving(call, owner);
    this.#draw();
  }

  /** With a transition, the next page mounts only after the old page's DOM has gone. The old text stays until then. */
  #replaceAfterLeaving(call: HeaderCall, owner: Owner): void {
    const node = owner.findNode?.();
    this.#isBetweenPages = true;
    const isStale = (): boolean => call !== this.#lastShown || isActive(call.owner);
    const replace = (): void => {
      if (isStale()) return;
      this.#isBetweenPages = false;
      const open = [...this.#callers.values()].filter((each) => isActive(each.owner) && !each.isWithdrawn);
      const [newest] = open.sort((one, other) => other.order - one.order);
      if (newest) this.#show(newest);
      else if (!this.#showFallback()) this.#draw();
    };
    soon(() => whenTransitionEnds(() => isStale() || !node?.isConnected, replace));
  }

  #fallbacksChanged(): void {
    const call = this.#current;
    if (!call || this.#fallbacks.has(call) || (!isActive(call.owner) && !this.#isBetweenPages))
      this.#showFallback();
  }

  /** Shows the newest fallback of the highest rank. Returns false if there is none. */
  #showFallback(): boolean {
    const [best] = [...this.#fallbacks].sort(([, one], [, other]) => one - other).at(-1) ?? [];
    if (best) this.#show(best);
    return !!best;
  }

  #show(call: HeaderCall): void {
    const replaced = this.#current;
    this.#current = call;
    if (!this.#fallbacks.has(call)) this.#lastShown = call;
    this.#isBetweenPages = false;
    this.#body = undefined;
    if (replaced !== call) replaced?.end();
    if (this.#isDisplayLost) this.#setDisplay(undefined);
    this.#stops ??= [
      listen(pageDocument(), CONNECTED, () => this.#drawSoon(), true),
      subscribe(settings().listeners, () => this.#drawSoon()),
    ];
    this.#latestThisTick = call.order;
    soon(() => (this.#latestThisTick = 0));
    this.#draw();
    // Draw again later, because hydration writes the markup's values over ours.
    this.#drawSoon();
  }

  #clear(): void {
    const call = this.#current;
    this.#current = undefined;
    call?.end();
    runAll([...(this.#stops ?? []), this.#stopWaiting]);
    this.#stops = undefined;
    this.#setDisplay(undefined);
    this.#documentTitle.apply({});
  }

  #drawSoon(): void {
    soon(() => this.#draw());
  }

  #draw(): void {
    const call = this.#current;
    if (!call) return;
    this.#stopWaiting?.();
    if (!pageBody()) return void (this.#stopWaiting = whenBody(() => this.#draw()));
    // A title belongs to the page that it was set on.
    if ((this.#body ??= pageBody()!) !== pageBody() || this.#isDisplayLost) {
      // Wait for a frame. Otherwise a script that removes each new header would cause an endless loop.
      if (this.#fallbacks.size) nextFrame(() => this.#fallbacksChanged());
      return this.#clear();
    }

    const pageHeader = findPageHeader();
    const isAbandoned =
      !!pageHeader &&
      !this.#isBetweenPages &&
      !isActive(call.owner) &&
      ![...this.#callers.keys()].some(isActive);
    if (isAbandoned && call.owner?.state === 'gone') return this.#clear();

    const options = call.shownOptions;
    if (isAbandoned || (!options && !pageHeader)) this.#setDisplay(undefined);
    else if (!this.#display || this.#display.pageHeader !== pageHeader)
      this.#setDisplay(() => new HeaderDisplay(pageHeader, () => this.#drawSoon()));
    this.#display?.show(call, options);
    this.#documentTitle.apply({
      title: this.#display && options?.documentTitle ? textOf(options.title) : undefined,
    });
  }

  /** Whether something else removed the header that we added. */
  get #isDisplayLost(): boolean {
    return !!this.#display && !this.#display.pageHeader && !this.#display.element.isConnected;
  }

  #setDisplay(createDisplay: (() => HeaderDisplay) | undefined): void {
    this.#display?.release();
    this.#display = createDisplay?.();
  }
}
