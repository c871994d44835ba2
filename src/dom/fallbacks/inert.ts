import type { Cleanup } from '../../common/types.js';
import { listen, originOf } from '../listen.js';

/** In a browser without `inert`, this keeps the focus out of an element that has the attribute. */
export const enforceInert = (element: Element): Cleanup | undefined =>
  'inert' in HTMLElement.prototype
    ? undefined
    : listen(element, 'focusin', (event) => originOf(event).blur());
