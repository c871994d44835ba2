// Tells the page how much space its headers take. They are measured, because a slot or the user's font size can change
// their height.
import { runAll } from '../../src/common/callbacks.js';
import { UNMEASURED_HEADER_HEIGHT } from '../../src/common/older-copies/abilities.js';
import type { Cleanup } from '../../src/common/types.js';
import { setAttribute } from '../../src/dom/attribute.js';
import { pageBody, pageRoot } from '../../src/dom/page/body.js';
import { fromPrototype } from '../../src/dom/query/from-prototype.js';
import { selfAndAncestors, findAllInPage, isElement, parentNodeOf } from '../../src/dom/query/tree.js';
import { addPageCss } from '../../src/dom/styles/page-css.js';

const HEADER_OFFSET = '--bridge-header-offset';

const HEIGHT = `var(${HEADER_OFFSET},${UNMEASURED_HEADER_HEIGHT})`;

/** Reserves space for a header that we have added, which has `position: fixed`. */
export const HEADER_SPACE_CSS = `@media screen{:root{box-sizing:border-box;padding-top:${HEIGHT};scroll-padding-top:${HEIGHT}}}`;

interface HeaderSpace {
  readonly height: number;
  /** The scrolling element at whose top the header sticks. */
  readonly scroller: HTMLElement | undefined;
}

const spaces = new Map<HTMLElement, HeaderSpace>();
let undo: (Cleanup | undefined)[] = [];

/** Records the height of `header`. A height of 0 removes the record. */
export function setHeaderSpace(header: HTMLElement, height: number): void {
  const last = spaces.get(header);
  const scroller = height ? scrollerOf(header) : undefined;
  if (height === (last?.height ?? 0) && scroller === last?.scroller) return;
  if (height) spaces.set(header, { height, scroller });
  else spaces.delete(header);
  publishHeaderSpace();
  if (scroller && !last) uncoverTarget(header);
}

export function publishHeaderSpace(): void {
  runAll(undo);
  const all = [...spaces.values()];
  const offset = Math.max(0, ...all.map(({ height }) => height));
  undo = [addPageCss(`:where(:root){${HEADER_OFFSET}:${offset}px}`), ...all.map(padScroller)];
}

function scrollerOf(header: HTMLElement): HTMLElement | undefined {
  const { position } = getComputedStyle(header);
  if (position !== 'sticky') return position === 'fixed' ? pageRoot() : undefined;
  const scroller = selfAndAncestors(parentNodeOf(header))
    .filter(isElement)
    .find((each) => each === pageBody() || /auto|scroll|hidden/.test(getComputedStyle(each).overflowY));
  return scroller && scroller !== pageBody() ? scroller : pageRoot();
}

/** Sets `scroll-padding-top`, so that a jump to an anchor lands below the header. The page's own value wins. */
function padScroller({ height, scroller }: HeaderSpace): Cleanup | undefined {
  if (scroller === pageRoot()) return addPageCss(`:where(:root){scroll-padding-top:${height}px}`);
  if (!scroller || getComputedStyle(scroller).scrollPaddingTop !== 'auto') return undefined;
  const { style } = fromPrototype(scroller);
  const hadStyle = fromPrototype(scroller).hasAttribute('style');
  const ours = (style.scrollPaddingTop = `${height}px`);
  return () => {
    if (style.scrollPaddingTop === ours) style.scrollPaddingTop = '';
    if (!hadStyle && !style.length) setAttribute(scroller, 'style', null);
  };
}

/** The page may have jumped to its anchor before the header was there. */
function uncoverTarget(header: HTMLElement): void {
  const [target] = findAllInPage(':target');
  if (!target) return;
  const { top } = fromPrototype(target).getBoundingClientRect();
  const box = header.getBoundingClientRect();
  if (top > box.top - 1 && top < box.bottom) fromPrototype(target).scrollIntoView();
}
