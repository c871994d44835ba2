import { describe, failure, refuse, report } from '../common/errors.js';
import { CALLBACK, check } from '../common/options.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { cssOf } from './css.js';
import { findTags, type Found, type Page } from './find-tags.js';
import { isBrowserOnly, knownTags } from './known-tags.js';
import { breaksOut, rootOf } from './markup.js';
import { renderElement, type Rendered } from './render-element.js';

export interface RenderOptions {
  /** For each `<style>`. */
  nonce?: string;
  /** Hears of a component that threw, and whose element is left for the browser to render. By default it is logged. */
  onError?(error: unknown, tag: string): void;
}

interface Request extends RenderOptions {
  readonly tags: Map<string, ElementDefinition>;
  /** Matches wherever one of them may start, which spares other text the parser. */
  readonly pattern: RegExp;
  readonly page: Page;
}

/** Where in its parent's rendering or children an element is. */
interface Place {
  readonly depth: number;
  readonly path: string;
  readonly inherited?: object;
}

type Insertion = [offset: number, text: string];

const DEEPEST = 100;
/** Enough for their requests for data to overlap, and few enough that their instances are soon garbage. */
const AT_ONCE = 32;

async function attemptRender(
  request: Request,
  found: Found,
  { path, inherited }: Place,
): Promise<Rendered | undefined> {
  const definition = request.tags.get(found.tag)!;
  if (found.isRendered || isBrowserOnly(definition)) return undefined;
  try {
    const rendered = await renderElement(definition, found, {
      lang: request.page.lang,
      inherited,
      ids: `s${path}-`,
    });
    if (breaksOut(definition, rendered.markup))
      throw failure('its markup has a tag or a comment that would break out of the element');
    return rendered;
  } catch (error) {
    if (request.onError) request.onError(error, found.tag);
    else report(found.tag, error);
  }
}

/** What to insert for `found`, and for our tags among its children. */
async function insertionsFor(request: Request, found: Found, place: Place): Promise<Insertion[]> {
  if (place.depth > DEEPEST)
    throw failure(
      `renderElements(): <${found.tag}> is nested more than ${DEEPEST} elements deep; does it render itself?`,
    );
  const rendered = await attemptRender(request, found, place);
  const inside: Place = { ...place, inherited: rendered?.provides ?? place.inherited };
  const insertions: Insertion[] = [];

  if (rendered) {
    const definition = request.tags.get(found.tag)!;
    const { markup, state, components } = rendered;
    const own = request.pattern.test(markup) ? findTags(markup, (tag) => request.tags.has(tag)).found : [];
    const content = own.length
      ? splice(markup, await insertionsForAll(request, own, { ...inside, path: `${place.path}r` }))
      : markup;
    const css = cssOf(definition, found.tag, components);
    const { nonce, page } = request;
    insertions.push([
      found.offset,
      rootOf(definition, { css, nonce, state, content, pageStyles: page.styles }),
    ]);
  }
  return found.inner.length
    ? insertions.concat(await insertionsForAll(request, found.inner, inside))
    : insertions;
}

async function insertionsForAll(request: Request, all: Found[], around: Place): Promise<Insertion[]> {
  const insertions: Insertion[][] = [];
  const waiting = all.entries();
  async function work(): Promise<void> {
    for (const [index, found] of waiting) {
      const place = { depth: around.depth + 1, path: `${around.path}_${index}`, inherited: around.inherited };
      insertions.push(await insertionsFor(request, found, place));
    }
  }
  // Inner ones take turns, so that a component which renders itself twice does not double at each level.
  await Promise.all(Array.from({ length: around.depth ? 1 : AT_ONCE }, work));
  return insertions.flat();
}

function splice(html: string, insertions: Insertion[]): string {
  let [result, from] = ['', 0];
  // The parser moves what does not belong in a table to before it.
  for (const [offset, text] of insertions.sort(([one], [other]) => one - other)) {
    result += html.slice(from, offset) + text;
    from = offset;
  }
  return result + html.slice(from);
}

/** Gives each built-in tag, and each that `defineElement` knows, its markup and styles. The rest of `html` is unchanged. */
export async function renderElements(html: string, options?: RenderOptions): Promise<string> {
  if (typeof html !== 'string') refuse(`renderElements(): the HTML must be a string; got ${describe(html)}`);
  const checked = check('renderElements()', options, {
    nonce: ['a string', (value) => typeof value === 'string'],
    onError: CALLBACK,
  });
  const tags = knownTags();
  const pattern = new RegExp(`<(?:${[...tags.keys()].join('|')})[\\s/>]`, 'i');
  if (!pattern.test(html)) return html;

  const page = findTags(html, (tag) => tags.has(tag));
  const request: Request = { ...checked, tags, pattern, page };
  return splice(html, await insertionsForAll(request, page.found, { depth: 0, path: '' }));
}
