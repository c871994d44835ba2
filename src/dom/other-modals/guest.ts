import { runAll, soon, whilePageLasts } from '../../common/callbacks.js';
import { pageDocument, pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../fallbacks/layout.js';
import { openPopoverCount, raise, showOnTop } from '../fallbacks/top-layer.js';
import { DISCONNECTED } from '../lifecycle/connection.js';
import { listen } from '../listen.js';
import { pageBody } from '../page/body.js';
import { appendTo } from '../page/insert.js';
import { focusedElement } from '../query/focus.js';
import { isWithin, parentNodeOf, rootsAround } from '../query/tree.js';
import {
  inertBarrier,
  isOwnDialog,
  isPageDialog,
  isReachable,
  modalBeneath,
  topModal,
} from './find-modals.js';
import { findMountPointIn, type MountPoint } from './mount-point.js';

/** On an element of ours while it is inside one of the page's modals. */
export const GUEST = 'data-bridge-guest';

/** A modal may remove our element each time that we insert it. This limit ends that loop. */
const MOST_MOVES_AT_ONCE = 12;
const PAUSE_MS = 50;

/** Whatever could open, close or hide a modal. */
const MODAL_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['open', 'hidden', 'inert', 'role', 'aria-hidden', 'aria-modal', 'class', 'style'],
};

/**
 * Keeps an element of ours usable above whatever is modal: a native dialog, a UI kit's, or a full-screen element.
 * Each of those shuts out all that is not inside it, so the element follows them in and out. The top layer frees it
 * from their clipping and transforms.
 */
abstract class Guest {
  /** The modal that the element is in. */
  #modal: HTMLElement | undefined;
  /**
   * Stands before the element, and outlasts it by a microtask. A framework in the middle of a patch may have taken
   * its own node's next sibling as the place to insert at.
   */
  protected marker: Text | undefined;
  /** A modal that has removed the element too often, so we no longer move into it. */
  #refusingModal: HTMLElement | undefined;
  #moves = 0;
  #movedAt = 0;
  #cancelFrame: Cleanup | undefined;
  #isStopped = false;
  readonly #observer = new MutationObserver(whilePageLasts(() => this.#checkNextFrame()));
  readonly #stops: Cleanup[];

  constructor(protected readonly element: HTMLElement) {
    const checkSoon = (): void => soon(() => this.#isStopped || this.check(true));
    this.#stops = [
      listen(pageWindow(), 'focusin fullscreenchange', checkSoon, true),
      // Capturing, so that the element is back before anyone else checks whether it was removed.
      listen(element, DISCONNECTED, checkSoon, true),
    ];
  }

  /** Moves the element if it has to. `mayBeCovered` says that something may have joined the top layer. */
  abstract check(mayBeCovered?: boolean): void;

  stop(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
    this.#cancelFrame?.();
    runAll(this.#stops);
    this.#dropMarker();
  }

  /** False once the modal around the element has closed, or has rendered again without it. */
  protected get isSettled(): boolean {
    const { element } = this;
    const modal = this.#modal;
    if (!element.isConnected || !modal) return element.isConnected;
    return isWithin(element, modal) && (isOwnDialog(modal) || isReachable(parentNodeOf(element)!));
  }

  /** Sees to it that the element is in `wanted`, or else in the body. True if that took a move. */
  protected settleIn(wanted: HTMLElement | undefined): boolean {
    // Neither events nor mutations leave a shadow root in which a modal opens or closes.
    for (const root of new Set([pageDocument(), ...rootsAround(wanted ?? focusedElement())]))
      this.#observer.observe(root, MODAL_CHANGES);

    // A kit sets these on everything outside its modal, even a moment after the element has come in.
    // A busy element is inert because a loader covers it.
    if (!this.element.hasAttribute('aria-busy')) this.element.removeAttribute('inert');
    this.element.removeAttribute('aria-hidden');

    const modal = wanted === this.#refusingModal ? undefined : wanted;
    // A dialog that was known by its focus alone is still there when the focus has been dropped.
    const isFocusDropped = (): boolean => isWithin(focusedElement() ?? this.element, this.element);
    const isSame =
      modal === this.#modal || (!wanted && !!this.#modal && isPageDialog(this.#modal) && isFocusDropped());
    if (isSame && this.isSettled) return false;
    const moves = this.#countMove();
    if (moves > MOST_MOVES_AT_ONCE) return false;
    if (moves === MOST_MOVES_AT_ONCE && modal) {
      this.#refusingModal = modal;
      this.#moves = 0;
      return this.settleIn(undefined);
    }
    this.#modal = modal;
    this.#checkNextFrame();
    this.moveTo(modal && findMountPointIn(modal, this.element), !!modal && !isOwnDialog(modal));
    return true;
  }

  protected moveTo(mountPoint: MountPoint | undefined, isInPageModal = false): void {
    const { element } = this;
    const { parent, slot = '' } = mountPoint ?? { parent: pageBody()! };
    this.#dropMarker();
    element.toggleAttribute(GUEST, !!mountPoint && isInPageModal);
    if (element.slot !== slot) element.slot = slot;
    if (mountPoint) appendTo(parent, (this.marker = pageDocument().createTextNode('')), element);
    else if (parentNodeOf(element) !== parent) appendTo(parent, element);
  }

  /** The moves since the last frame or, as a hidden tab has none, since the last pause. */
  #countMove(): number {
    if (performance.now() - this.#movedAt > PAUSE_MS) this.#moves = 0;
    this.#movedAt = performance.now();
    return ++this.#moves;
  }

  #dropMarker(): void {
    const { marker } = this;
    this.marker = undefined;
    if (marker) soon(() => marker.remove());
  }

  #checkNextFrame(): void {
    this.#cancelFrame ??= nextFrame(() => {
      this.#cancelFrame = undefined;
      this.#moves = 0;
      this.check();
    });
  }
}

/** A popover, which is inert outside the top modal, ours included. It always comes back, even to a new body. */
export class PopoverGuest extends Guest {
  constructor(
    popover: HTMLElement,
    private readonly onMove: () => void,
  ) {
    super(popover);
    this.check(true);
  }

  check(mayBeCovered?: boolean): void {
    const { element } = this;
    const barrier = pageBody() && inertBarrier();
    if (barrier === null || isWithin(barrier, element)) return;
    const modal = modalBeneath(element, barrier) ?? barrier;
    const hasMoved = this.settleIn(isWithin(pageBody(), modal!) ? undefined : modal);
    if (hasMoved) this.onMove();
    if (!element.isConnected) return;

    const sharesTopLayer = (): boolean => !!barrier || openPopoverCount() > 1;
    if ((hasMoved || mayBeCovered) && sharesTopLayer()) raise(element);
    else showOnTop(element);
  }

  override stop(): void {
    if (this.element.isConnected && this.marker) {
      this.moveTo(undefined);
      this.onMove();
    }
    super.stop();
  }
}

/** An element with a modal dialog inside, which a move closes and opens again. */
export class ModalGuest extends Guest {
  readonly #body = pageBody();

  constructor(element: HTMLElement) {
    super(element);
    if (this.#body) this.settleIn(modalBeneath(element));
  }

  check(): void {
    const { element, marker } = this;
    // It was removed on purpose, or with its page, and not as a side effect of the modal's rendering.
    if (!element.isConnected && (!marker || marker.isConnected || pageBody() !== this.#body)) return;
    // A move would lift it over a modal that has opened since.
    if (this.isSettled && !isWithin(topModal(), element)) return;
    this.settleIn(modalBeneath(element));
  }
}
