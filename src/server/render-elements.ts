import { describe, failure, refuse } from '../common/errors.js';
import { check } from '../common/options.js';
import { contextOf } from '../vue/vue3-internals.js';
import { findTags, type Page } from './find-tags.js';
import { renderHeaders } from './header.js';
import { knownTags } from './known-tags.js';
import { RENDER_RULES, reportRenderError, type RenderOptions } from './options.js';
import { PageRenderer, withInsertions, type Insertion, type Position } from './page-renderer.js';
import { TooDeep } from './parse-lean.js';

const MAX_CHARACTERS = 32_000_000;

/** Undefined for a page beyond the limits. */
function readPage(
  html: string,
  isWanted: (tag: string) => boolean,
  options: RenderOptions,
): Page | undefined {
  if (html.length > MAX_CHARACTERS)
    return void reportRenderError(
      options,
      failure(`renderElements(): the page has more than ${MAX_CHARACTERS} characters, and is left as it is`),
      '',
    );
  try {
    return findTags(html, isWanted);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    reportRenderError(options, error, '');
  }
}

/**
 * Gives each built-in tag, and each that `defineElement` knows, its markup and styles. The rest of `html` is unchanged.
 * @example response.end(await renderElements(page(await renderToString(app)), { app }));
 */
export async function renderElements(html: string, options?: RenderOptions): Promise<string> {
  if (typeof html !== 'string') refuse(`renderElements(): the HTML must be a string; got ${describe(html)}`);
  const checked = check('renderElements()', options, RENDER_RULES);
  const { app } = checked;
  const tags = knownTags();
  const page =
    (app || tags.pattern.test(html)) && readPage(html, (tag) => tags.definitions.has(tag), checked);
  if (!page) return html;

  const renderer = new PageRenderer(page, tags, checked);
  const top: Position = { depth: 0, inherited: app && contextOf(app).provides, context: '' };
  try {
    const insertions: Insertion[] = [];
    await renderer.renderAll(page.found, () => top, insertions);
    await renderHeaders(renderer, top, insertions);
    return withInsertions(html, insertions);
  } finally {
    renderer.stop();
  }
}
