// Finds the place for our element inside a modal.
import { focusedElement } from '../query/focus.js';
import { prototypeMember } from '../query/from-prototype.js';
import { isElement, isShadowRoot, isWithin, matches, parentNodeOf, parentOf } from '../query/tree.js';
import { CONTROLS, controlsIn, isOwnDialog, isReachable, OVERLAY_SLOT } from './find-modals.js';

export interface MountPoint {
  readonly parent: ParentNode;
  readonly slot?: string;
}

/** Our element must not go into these. They would react to its events, not draw it, or lay it out as a table cell. */
const UNFIT_PARENTS = `${CONTROLS}, label, summary, fieldset, table, svg, [contenteditable], [draggable=true], [data-bridge]`;

/** These can be full screen, but draw no children. */
const CHILDLESS = 'video, audio, iframe, canvas, img, object, embed, svg';

/**
 * A form is unfit, because it would submit the fields in the user's content. But a form with a background may be the
 * modal's panel.
 */
const isUnfit = (node: Node): boolean =>
  matches(node, UNFIT_PARENTS) ||
  (matches(node, 'form') && getComputedStyle(node as Element).backgroundColor === 'rgba(0, 0, 0, 0)') ||
  !isReachable(node);

/** An element that the modal's own code certainly treats as inside. Some kits treat only an inner panel as inside. */
function findInnerElement(modal: HTMLElement, ours: Element): HTMLElement | undefined {
  const focused = focusedElement();
  const start = focused && isWithin(focused, modal) && !isWithin(focused, ours) ? focused : modal;
  if (start !== modal && !matches(start, '[tabindex="-1"]')) return start;
  // The focus is on a panel. A sibling of the panel would be outside the modal, so look for a control in it.
  const control = controlsIn(start).find((each) => !isWithin(each, ours) && isReachable(each));
  return control ?? (start === modal ? undefined : start);
}

/** The place for `ours` in `modal`. Undefined if the modal can hold no children. */
export function findMountPointIn(modal: HTMLElement, ours: Element): MountPoint | undefined {
  if (isOwnDialog(modal)) return { parent: (modal.parentNode as ShadowRoot).host, slot: OVERLAY_SLOT };
  if (matches(modal, CHILDLESS)) return undefined;

  let neighbour = findInnerElement(modal, ours);
  if (!neighbour) return { parent: prototypeMember(modal, 'shadowRoot') ?? modal };
  // Also climb out of other components' shadow roots, so that the page's CSS still reaches our element.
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
