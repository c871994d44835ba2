import { soon } from '../../common/callbacks.js';
import { ADDED_OPTIONS } from '../../common/older-copies/abilities.js';
import { isActive, type Owner } from '../../common/owner.js';
import { pageDocument } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { CONNECTED } from '../../dom/lifecycle/connection.js';
import { listen } from '../../dom/listen.js';
import { pageBody, whenBody } from '../../dom/page/body.js';
import { textOf } from '../content.js';
import type { Handle } from '../handle.js';
import { HeaderCall } from './header-call.js';
import { findPageHeader, HeaderView } from './header-view.js';
import type { HeaderOptions } from './options.js';
import { Overrides } from './overrides.js';

/** Decides which call the page's one header shows, and in which element. */
export class Header {
  readonly serves = ADDED_OPTIONS.setHeader;
  /** The last call of each component that is not destroyed. */
  readonly #callers = new Map<Owner, HeaderCall>();
  readonly #documentTitle = new Overrides(pageDocument());
  #calls = 0;
  /** The order of the latest call shown in this tick. A layout is activated after its page, but called before. */
  #latestThisTick = 0;
  #current: HeaderCall | undefined;
  #view: HeaderView | undefined;
  /** The body that the current call was drawn in. */
  #body: HTMLElement | undefined;
  #stopListening: Cleanup | undefined;
  #stopWaiting: Cleanup | undefined;

  set(options: HeaderOptions | null, owner?: Owner): Handle<HeaderOptions, void> {
    const call = new HeaderCall(this, options, ++this.#calls, owner);
    const previous = owner && this.#callers.get(owner);
    if (owner) this.#callers.set(owner, call);
    if (owner && !previous) owner.watch(() => this.#ownerChanged(owner));
    if (isActive(owner)) this.#show(call);
    else if (previous !== this.#current) previous?.end();
    return call.handle;
  }

  elementOf(call: HeaderCall): HTMLElement | undefined {
    return call === this.#current ? this.#view?.element : undefined;
  }

  changed(call: HeaderCall): void {
    if (call !== this.#current) return;
    if (call.hasEnded) this.#clear();
    else this.#draw();
  }

  #ownerChanged(owner: Owner): void {
    const call = this.#callers.get(owner)!;
    if (owner.state === 'gone') {
      this.#callers.delete(owner);
      call.releaseOwner();
      if (call !== this.#current) call.end();
    }
    if (owner.state === 'active' && !call.isWithdrawn && call.order >= this.#latestThisTick) this.#show(call);
    else this.#draw();
  }

  #show(call: HeaderCall): void {
    const replaced = this.#current;
    this.#current = call;
    this.#body = undefined;
    if (replaced !== call) replaced?.end();
    if (this.#isViewLost) this.#setView(undefined);
    this.#stopListening ??= listen(pageDocument(), CONNECTED, () => this.#drawSoon(), true);
    this.#latestThisTick = call.order;
    soon(() => (this.#latestThisTick = 0));
    this.#draw();
    // Again, because hydration writes the markup's values over ours.
    this.#drawSoon();
  }

  #clear(): void {
    const call = this.#current;
    this.#current = undefined;
    call?.end();
    this.#stopListening?.();
    this.#stopWaiting?.();
    this.#stopListening = undefined;
    this.#setView(undefined);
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
    if ((this.#body ??= pageBody()!) !== pageBody() || this.#isViewLost) return this.#clear();

    const pageHeader = findPageHeader();
    const isAbandoned = !!pageHeader && !isActive(call.owner) && ![...this.#callers.keys()].some(isActive);
    if (isAbandoned && call.owner?.state === 'gone') return this.#clear();

    const options = call.shownOptions;
    if (isAbandoned || (!options && !pageHeader)) this.#setView(undefined);
    else if (!this.#view || this.#view.pageHeader !== pageHeader)
      this.#setView(() => new HeaderView(pageHeader, () => this.#drawSoon()));
    this.#view?.show(options);
    this.#documentTitle.apply({
      title: this.#view && options?.documentTitle ? textOf(options.title) : undefined,
    });
  }

  /** Whether something else removed the header that we added. */
  get #isViewLost(): boolean {
    return !!this.#view && !this.#view.pageHeader && !this.#view.element.isConnected;
  }

  #setView(createView: (() => HeaderView) | undefined): void {
    this.#view?.release();
    this.#view = createView?.();
  }
}
