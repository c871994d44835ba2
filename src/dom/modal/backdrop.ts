import { pageWindow } from '../../common/page.js';
import { originOf } from '../listen.js';

/** A click on the backdrop has the dialog as its target, as one on its padding does. */
export function isBackdropClick(event: MouseEvent, dialog: Element): boolean {
  // A drag that selects text and ends outside is a click on the dialog too.
  if (originOf(event) !== dialog || pageWindow().getSelection()?.type === 'Range') return false;
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
}
