import { onePerPage } from '../../common/page-state.js';
import { pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { pageBody, pageRoot } from '../page/body.js';
import { addPageCss } from '../styles/page-css.js';

/** Stops the page from scrolling until every caller has cleaned up. */
export function lockScroll(): Cleanup {
  const lock = onePerPage<{ holders: number; release?: Cleanup }>('scroll', () => ({ holders: 0 }));
  if (!lock.holders++) lock.release = addPageCss(lockingCss());
  return () => {
    if (!--lock.holders) lock.release?.();
  };
}

function hasContainment(element: Element): boolean {
  const { contain, containerType, contentVisibility } = getComputedStyle(element);
  return [contain, containerType, contentVisibility].some(
    (value) => !!value && !/^(none|normal|visible)$/.test(value),
  );
}

function lockingCss(): string {
  const root = pageRoot();
  // The viewport takes its overflow from the body, unless the root sets one or either of them has containment.
  // Locking the other element would turn the body into a scroller of its own, and lose the scroll position.
  const isContained = [root, pageBody() ?? root].some(hasContainment);
  const scroller = getComputedStyle(root).overflow === 'visible' && !isContained ? 'body' : 'html';
  const gutter = pageWindow().innerWidth > root.clientWidth ? 'html{scrollbar-gutter:stable!important}' : '';
  return `@media screen{${scroller}{overflow:hidden!important}${gutter}}`;
}
