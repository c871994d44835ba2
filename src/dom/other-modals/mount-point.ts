// Where in a modal our element goes.
import { focusedElement } from '../query/focus.js';
import { prototypeMember } from '../query/from-prototype.js';
import { isElement, isShadowRoot, isWithin, matches, parentNodeOf, parentOf } from '../query/tree.js';
import { CONTROLS, controlsIn, isOwnDialog, isReachable, OVERLAY_SLOT } from './find-modals.js';

export interface MountPoint {
  readonly parent: ParentNode;
  readonly slot?: string;
}

/** Each would act on what happens inside our element, or not draw it, or make a table cell of it. */
const UNFIT_PARENTS = `${CONTROLS}, label, summary, fieldset, table, svg, [contenteditable], [draggable=true], [data-bridge]`;

/** What a full-screen element can be, and yet draw no children. */
const CHILDLESS = 'video, audio, iframe, canvas, img, object, embed, svg';

/** A form would adopt the fields of a user's content. But one with a background may be the modal's panel. */
const isUnfit = (node: Node): boolean =>
  matches(node, UNFIT_PARENTS) ||
  (matches(node, 'form') && getComputedStyle(node as Element).backgroundColor === 'rgba(0, 0, 0, 0)') ||
  !isReachable(node);

/** Something that the modal's own code certainly counts as inside. Some count only an inner panel. */
function findInnerElement(modal: HTMLElement, guest: Element): HTMLElement | undefined {
  const focused = focusedElement();
  const start = focused && isWithin(focused, modal) && !isWithin(focused, guest) ? focused : modal;
  if (start !== modal && !matches(start, '[tabindex="-1"]')) return start;
  // A panel has the focus, and beside it would be outside.
  const control = controlsIn(start).find((each) => !isWithin(each, guest) && isReachable(each));
  return control ?? (start === modal ? undefined : start);
}

/** The place for `guest` in `modal`, or none if that can hold nothing. */
export function findMountPointIn(modal: HTMLElement, guest: Element): MountPoint | undefined {
  if (isOwnDialog(modal)) return { parent: (modal.parentNode as ShadowRoot).host, slot: OVERLAY_SLOT };
  if (matches(modal, CHILDLESS)) return undefined;

  let neighbour = findInnerElement(modal, guest);
  if (!neighbour) return { parent: prototypeMember(modal, 'shadowRoot') ?? modal };
  // Out of other components' shadow roots too, so that the page's CSS still reaches the guest.
  for (
    let node = parentOf(neighbour);
    node && node !== modal && isWithin(node, modal);
    node = parentOf(node)
  ) {
    if (isShadowRoot(node)) neighbour = node.host as HTMLElement;
    else if (isElement(node) && (isUnfit(node) || holdsOwnDialog(node))) neighbour = node;
  }
  return { parent: parentNodeOf(neighbour)!, slot: prototypeMember(neighbour, 'slot') };
}

function holdsOwnDialog(element: Element): boolean {
  const first = prototypeMember(element, 'shadowRoot')?.querySelector('dialog');
  return !!first && isOwnDialog(first);
}
