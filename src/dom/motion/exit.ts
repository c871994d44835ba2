// An element that closes is removed at once, so scripts, the focus and screen readers never wait. A static copy of it
// animates out.
import { pageDocument, pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { setAttribute } from '../attribute.js';
import { mayAnimate } from '../fallbacks/layout.js';
import { makeSheet, setAdopted, type Sheet } from '../fallbacks/sheets.js';
import { showOnTop } from '../fallbacks/top-layer.js';
import { pageRoot } from '../page/body.js';
import { createElement } from '../page/create-element.js';
import { appendTo } from '../page/insert.js';
import { copyStyle, staticCopyOf } from './static-copy.js';

const DURATION_MS = 160;

const HOST_CSS = `all:initial;display:block;position:fixed;pointer-events:none;overflow:visible;z-index:2147483647`;

let noBackdrop: Sheet | undefined;

export interface Exit {
  /** Where the copy moves as it fades, as a value of `translate`. */
  readonly to?: string;
  /** Replaces the default fade. */
  readonly keyframes?: Keyframe[];
  readonly duration?: number;
  /** Keeps the copy in the page's stacking order. Without it, the copy is in the top layer. */
  readonly zIndex?: string;
}

/** Shows `node` at `box`, and removes it when it has animated out. The clean-up removes it sooner. */
function play(
  node: HTMLElement | SVGElement,
  box: DOMRect,
  { to = '0 0', keyframes, duration = DURATION_MS, zIndex }: Exit,
): Cleanup {
  const host = createElement('bridge-exit');
  host.style.cssText = HOST_CSS;
  Object.assign(host.style, {
    zIndex,
    left: `${box.left}px`,
    top: `${box.top}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
  });
  Object.assign(node.style, {
    position: 'absolute',
    inset: '0',
    margin: '0',
    boxSizing: 'border-box',
    width: '100%',
    height: '100%',
    transform: 'none',
    translate: 'none',
  });
  setAttribute(node, 'inert', '');
  setAttribute(host, 'aria-hidden', 'true');
  // The root is closed, so that no query of the page or of a test finds the text.
  const root = host.attachShadow({ mode: 'closed' });
  root.replaceChildren(node);
  // The page's `::backdrop` rules would otherwise draw a backdrop for the copy.
  setAdopted(root, [(noBackdrop ??= makeSheet(pageDocument(), ':host::backdrop{display:none!important}'))]);
  // The copy goes outside the body, so that no framework or morph sees it.
  appendTo(pageRoot(), host);
  if (!zIndex) showOnTop(host);

  const remove = (): void => host.remove();
  const animation = host.animate(keyframes ?? { opacity: 0, translate: to }, {
    duration,
    easing: 'ease-in',
    fill: 'forwards',
  });
  animation.finished.then(remove, remove);
  return remove;
}

const isWatched = (): boolean => mayAnimate() && pageDocument().visibilityState === 'visible';

/** Animates a static copy of `element` out. Call it just before `element` is removed. */
export function animateExit(element: Element, exit: Exit = {}): Cleanup | undefined {
  if (!isWatched()) return undefined;
  const box = element.getBoundingClientRect();
  const copy = box.width && box.height && staticCopyOf(element);
  if (!copy) return undefined;
  const remove = play(copy.node, box, exit);
  copy.restoreScrolling();
  return remove;
}

export function animateBackdropExit(dialog: Element): void {
  if (!isWatched()) return;
  const copy = createElement('span');
  copyStyle(getComputedStyle(dialog, '::backdrop'), copy);
  play(copy, new DOMRect(0, 0, pageWindow().innerWidth, pageWindow().innerHeight), {});
}
