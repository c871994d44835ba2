// All of lit-html is imported through this file, so that `tree-walker.js` always runs first.
import './tree-walker.js';
import { isTemplateResult as isLitTemplate } from 'lit/directive-helpers.js';
import { html as litHtml, nothing as litNothing, render } from 'lit/html.js';

// These are constants and not re-exports, because a bundler skips a file that only re-exports.
/**
 * Lit's `html` tag, for markup in a call. Its values are always shown as text.
 * @example toast(html`Saved <b>${name}</b>`);
 */
export const html: typeof litHtml = litHtml;
/** @internal */
export const nothing = litNothing;
/** @internal */
export const renderContent = render;
/** @internal */
export const isTemplateResult = isLitTemplate;
