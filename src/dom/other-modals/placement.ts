import { runAll, soon, unlessPageIsGone } from '../../common/callbacks.js';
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
  blockingElement,
  isOwnDialog,
  isPageDialog,
  isReachable,
  modalBeneath,
  topModal,
} from './find-modals.js';
import { findMountPointIn, type MountPoint } from './mount-point.js';

/** Our element has this attribute while it is inside one of the page's modals. */
export const IN_PAGE_MODAL = 'data-bridge-guest';

/** A modal may remove our element each time that we insert it. This limit ends that loop. */
const MAX_MOVES_PER_FRAME = 12;
const PAUSE_MS = 50;

/** The changes that could open, close or hide a modal. */
const MODAL_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['open', 'hidden', 'inert', 'role', 'aria-hidden', 'aria-modal', 'class', 'style'],
};

/**
 * A native dialog, a UI kit's modal or a full-screen element blocks everything outside it. This class keeps our
 * element usable by moving it into the top one, and back to the body afterwards. The element is in the top layer, so
 * the modal cannot clip it.
 */
abstract class Placement {
  /** The modal that the element is in. */
  #modal: HTMLElement | undefined;
  /**
   * An empty text node before the element, removed a microtask after it. A framework that is patching the parent may
   * be about to insert before its own node's next sibling, which is then this marker.
   */
  protected marker: Text | undefined;
  /** A modal that has removed the element too often, so we no longer move into it. */
  #refusingModal: HTMLElement | undefined;
  #moves = 0;
  #movedAt = 0;
  #cancelFrame: Cleanup | undefined;
  #isStopped = false;
  readonly #observer = new MutationObserver(unlessPageIsGone(() => this.#checkNextFrame()));
  readonly #stops: Cleanup[];

  constructor(protected readonly element: HTMLElement) {
    const checkSoon = (): void => soon(() => this.#isStopped || this.check(true));
    this.#stops = [
      listen(pageWindow(), 'focusin fullscreenchange', checkSoon, true),
      // This listener captures, so that the element is back before other listeners check whether it was removed.
      listen(element, DISCONNECTED, checkSoon, true),
    ];
  }

  /**
   * Moves the element if needed. `mayBeCovered` means that something may have entered the top layer since the last
   * check.
   */
  abstract check(mayBeCovered?: boolean): void;

  stop(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
    this.#cancelFrame?.();
    runAll(this.#stops);
    this.#dropMarker();
  }

  /** False once the modal around the element has closed, or has rendered again without it. */
  protected get isInPlace(): boolean {
    const { element } = this;
    const modal = this.#modal;
    if (!element.isConnected || !modal) return element.isConnected;
    return isWithin(element, modal) && (isOwnDialog(modal) || isReachable(parentNodeOf(element)!));
  }

  /** Puts the element into `wanted`, or into the body for undefined. Returns whether it was moved. */
  protected placeIn(wanted: HTMLElement | undefined): boolean {
    // Neither events nor mutations leave a shadow root in which a modal opens or closes.
    for (const root of new Set([pageDocument(), ...rootsAround(wanted ?? focusedElement())]))
      this.#observer.observe(root, MODAL_CHANGES);

    // A kit sets these on everything outside its modal, even a moment after the element has come in.
    // A busy element is inert because a loader covers it.
    if (!this.element.hasAttribute('aria-busy')) this.element.removeAttribute('inert');
    this.element.removeAttribute('aria-hidden');

    const modal = wanted === this.#refusingModal ? undefined : wanted;
    // Some dialogs can be found only because they hold the focus. Stay in such a dialog when the focus falls to the
    // body.
    const isFocusDropped = (): boolean => isWithin(focusedElement() ?? this.element, this.element);
    const isSame =
      modal === this.#modal || (!wanted && !!this.#modal && isPageDialog(this.#modal) && isFocusDropped());
    if (isSame && this.isInPlace) return false;
    const moves = this.#countMove();
    if (moves > MAX_MOVES_PER_FRAME) return false;
    if (moves === MAX_MOVES_PER_FRAME && modal) {
      this.#refusingModal = modal;
      this.#moves = 0;
      return this.placeIn(undefined);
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
    element.toggleAttribute(IN_PAGE_MODAL, !!mountPoint && isInPageModal);
    if (element.slot !== slot) element.slot = slot;
    if (mountPoint) appendTo(parent, (this.marker = pageDocument().createTextNode('')), element);
    else if (parentNodeOf(element) !== parent) appendTo(parent, element);
  }

  /** Counts the moves since the last frame. A hidden tab has no frames, so a short pause also resets the count. */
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

/**
 * Places a popover, such as the toasts. It follows every modal, ours too. If it is removed, it is put back, even into
 * a new body.
 */
export class PopoverPlacement extends Placement {
  constructor(
    popover: HTMLElement,
    private readonly onMove: () => void,
  ) {
    super(popover);
    this.check(true);
  }

  check(mayBeCovered?: boolean): void {
    const { element } = this;
    const blocker = pageBody() && blockingElement();
    if (blocker === null || isWithin(blocker, element)) return;
    const modal = modalBeneath(element, blocker) ?? blocker;
    const hasMoved = this.placeIn(isWithin(pageBody(), modal!) ? undefined : modal);
    if (hasMoved) this.onMove();
    if (!element.isConnected) return;

    const sharesTopLayer = (): boolean => !!blocker || openPopoverCount() > 1;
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

/** Places an element that holds a modal dialog of ours. A move closes that dialog and opens it again. */
export class DialogPlacement extends Placement {
  readonly #body = pageBody();

  constructor(element: HTMLElement) {
    super(element);
    if (this.#body) this.placeIn(modalBeneath(element));
  }

  check(): void {
    const { element, marker } = this;
    // Leave the element out if a script or a navigation removed it. Put it back only if the page's modal dropped it
    // while rendering.
    if (!element.isConnected && (!marker || marker.isConnected || pageBody() !== this.#body)) return;
    // A move would lift it over a modal that has opened since.
    if (this.isInPlace && !isWithin(topModal(), element)) return;
    this.placeIn(modalBeneath(element));
  }
}
