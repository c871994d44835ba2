// What the page needs to know of its headers. It is measured, since a slot or the reader's font size can change it.
import { runAll } from '../../src/common/callbacks.js';
import { UNMEASURED_HEADER_HEIGHT } from '../../src/common/older-copies/abilities.js';
import type { Cleanup } from '../../src/common/types.js';
import { setAttribute } from '../../src/dom/attribute.js';
import { pageBody, pageRoot } from '../../src/dom/page/body.js';
import { fromPrototype } from '../../src/dom/query/from-prototype.js';
import { ancestry, findAllInPage, isElement, parentNodeOf } from '../../src/dom/query/tree.js';
import { addPageCss } from '../../src/dom/styles/page-css.js';

export const HEADER_OFFSET = '--bridge-header-offset';

const HEIGHT = `var(${HEADER_OFFSET},${UNMEASURED_HEADER_HEIGHT})`;

/** Keeps room for a header that we have added, which is out of the flow. */
export const ROOM_CSS = `@media screen{:root{box-sizing:border-box;padding-top:${HEIGHT};scroll-padding-top:${HEIGHT}}}`;

interface Room {
  readonly height: number;
  /** What the header stays at the top of. */
  readonly scroller: HTMLElement | undefined;
}

const rooms = new Map<HTMLElement, Room>();
let undo: (Cleanup | undefined)[] = [];

/** A height of 0 is no header. */
export function setRoom(header: HTMLElement, height: number): void {
  const last = rooms.get(header);
  const scroller = height ? scrollerOf(header) : undefined;
  if (height === (last?.height ?? 0) && scroller === last?.scroller) return;
  if (height) rooms.set(header, { height, scroller });
  else rooms.delete(header);
  publishRoom();
  if (scroller && !last) uncoverTarget(header);
}

export function publishRoom(): void {
  runAll(undo);
  const all = [...rooms.values()];
  const offset = Math.max(0, ...all.map(({ height }) => height));
  undo = [addPageCss(`:where(:root){${HEADER_OFFSET}:${offset}px}`), ...all.map(padScroller)];
}

function scrollerOf(header: HTMLElement): HTMLElement | undefined {
  const { position } = getComputedStyle(header);
  if (position !== 'sticky') return position === 'fixed' ? pageRoot() : undefined;
  const scroller = ancestry(parentNodeOf(header))
    .filter(isElement)
    .find((each) => each === pageBody() || /auto|scroll|hidden/.test(getComputedStyle(each).overflowY));
  return scroller && scroller !== pageBody() ? scroller : pageRoot();
}

/** So that a jump to an anchor lands below the header. The page's own padding wins. */
function padScroller({ height, scroller }: Room): Cleanup | undefined {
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
