import { pageDocument } from '../../common/page.js';
import { addPageCss } from './page-css.js';

/**
 * A view transition draws each named element above the rest of the page, the top layer included. So what we show
 * needs a name too. `match-element` gives each its own, since two elements with one name would cancel the transition.
 */
export function keepAboveViewTransitions(selectors: string): void {
  if (!('startViewTransition' in pageDocument())) return;
  // In a layer, so that the page's own rules win.
  addPageCss(
    `@layer{${selectors}{view-transition-name:match-element;view-transition-class:bridge}::view-transition-group(.bridge){z-index:1}}`,
  );
}
