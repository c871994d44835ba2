import { onePerPage } from '../../common/page-state.js';
import type { Cleanup } from '../../common/types.js';
import { pageBody } from '../page/body.js';
import { fromPrototype } from './from-prototype.js';
import { deepest, isWithin } from './tree.js';

/** Do not rename these members, because other releases on the same page read them. */
interface FocusRecord {
  /** Our element, which takes the focus. */
  readonly borrower: HTMLElement;
  /** The element that had the focus, and gets it back. */
  lender: HTMLElement | null;
}

/** The focused element, also inside shadow roots; null when nothing has the focus. */
export function focusedElement(): HTMLElement | null {
  const element = deepest((root) => root.activeElement);
  return element === pageBody() ? null : element;
}

export function focusWithoutScroll(element: HTMLElement | null): void {
  if (element) fromPrototype(element).focus({ preventScroll: true });
}

/**
 * Records that `borrower` is about to take the focus from `lender`. The clean-up gives it back, unless the user has
 * moved it elsewhere. The clean-ups may run in any order.
 */
export function borrowFocus(borrower: HTMLElement, lender: HTMLElement | null = focusedElement()): Cleanup {
  const records = onePerPage('focus', () => new Set<FocusRecord>());
  const record: FocusRecord = { borrower, lender };
  records.add(record);
  return () => {
    records.delete(record);
    for (const other of records) if (isWithin(other.lender, borrower)) other.lender = record.lender;

    const focused = focusedElement();
    if (!record.lender || (focused && !isWithin(focused, borrower))) return;
    focusWithoutScroll(record.lender);
    if (focusedElement() === record.lender || !fromPrototype(record.lender).isConnected) return;

    // The lender could not take the focus, most likely because a loader has made it inert. That loader gives it the
    // focus when it closes.
    const loaderRecord = [...records].findLast((other) => !other.lender);
    if (!loaderRecord) return;
    loaderRecord.lender = record.lender;
    focusWithoutScroll(loaderRecord.borrower);
  };
}
