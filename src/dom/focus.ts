import { onePerPage } from '../common/page-state.js';
import type { Cleanup } from '../common/types.js';
import { native, pageBody } from './native.js';
import { deepest, isWithin } from './tree.js';

interface Loan {
  readonly borrower: HTMLElement;
  lender: HTMLElement | null;
}

/** The focused element, also inside shadow roots; null when nothing has the focus. */
export function focusedElement(): HTMLElement | null {
  const element = deepest((root) => root.activeElement);
  return element === pageBody() ? null : element;
}

export function focusQuietly(element: HTMLElement | null): void {
  if (element) native(element).focus({ preventScroll: true });
}

/**
 * Notes that `borrower` is about to take the focus from `lender`. The clean-up gives it back, unless the
 * user has taken it elsewhere. Loans may end in any order.
 */
export function borrowFocus(borrower: HTMLElement, lender: HTMLElement | null = focusedElement()): Cleanup {
  const loans = onePerPage('focus', () => new Set<Loan>());
  const loan: Loan = { borrower, lender };
  loans.add(loan);
  return () => {
    loans.delete(loan);
    for (const other of loans) if (isWithin(other.lender, borrower)) other.lender = loan.lender;

    const focused = focusedElement();
    if (!loan.lender || (focused && !isWithin(focused, borrower))) return;
    focusQuietly(loan.lender);
    if (focusedElement() === loan.lender || !native(loan.lender).isConnected) return;

    // A loader has made the lender inert meanwhile, so that loader owes it the focus now.
    const heir = [...loans].findLast((other) => !other.lender);
    if (!heir) return;
    heir.lender = loan.lender;
    focusQuietly(heir.borrower);
  };
}
