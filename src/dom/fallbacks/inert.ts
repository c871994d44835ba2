import type { Cleanup } from '../../common/types.js';
import { listen, originOf } from '../listen.js';

/** Keeps the focus out of an element that has the `inert` attribute, where the browser does not. */
export const enforceInert = (element: Element): Cleanup | undefined =>
  'inert' in HTMLElement.prototype
    ? undefined
    : listen(element, 'focusin', (event) => originOf(event).blur());
