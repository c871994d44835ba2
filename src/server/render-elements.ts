import { describe, failure, refuse, report } from '../common/errors.js';
import { CALLBACK, check, STRING } from '../common/options.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { tagsWithChangingApp } from '../wrap/register.js';
import { cssOf } from './css.js';
import { attributeOf, findTags, type Found, type Page } from './find-tags.js';
import { isBrowserOnly, knownTags } from './known-tags.js';
import { breaksOut, rootMarkup } from './markup.js';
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
  readonly changingTags: Set<string>;
}

/** What is around an element. */
interface Place {
  readonly depth: number;
  /** What the elements around it provide. */
  readonly inherited?: object;
  /** The start tags that are open where the markup that holds it begins. */
  readonly context: string;
  /** For that markup's `<slot>`s to note, by name, what is provided to them. */
  readonly outlets?: Map<string, object | undefined>;
}

type Insertion = [offset: number, text: string];

const DEEPEST = 100;
/** Enough for their requests for data to overlap, and few enough that their instances are soon garbage. */
const AT_ONCE = 32;

async function attemptRender(request: Request, found: Found, place: Place): Promise<Rendered | undefined> {
  const definition = request.tags.get(found.tag);
  if (!definition || found.isRendered || isBrowserOnly(definition)) return undefined;
  try {
    if (request.changingTags.has(found.tag))
      throw failure(
        'its "app" or "configureApp" was replaced while the server runs, so it could belong to another request; call defineElement once, outside of any request',
      );
    const rendered = await renderElement(definition, found, {
      lang: request.page.lang,
      inherited: place.inherited,
    });
    if (breaksOut(definition, rendered.markup, () => place.context + found.context()))
      throw failure(
        'its markup would break out of the element, by an unclosed tag or one that may not be there',
      );
    return rendered;
  } catch (error) {
    if (request.onError) request.onError(error, found.tag);
    else report(found.tag, error);
  }
}

/** The whole of an element's root, with our tags in its own markup rendered too. */
async function rootFor(request: Request, found: Found, rendered: Rendered, inside: Place): Promise<string> {
  const { tags, pattern, nonce, page } = request;
  const { markup, state, components } = rendered;
  const definition = tags.get(found.tag)!;
  let content = markup;
  if (pattern.test(markup)) {
    const own = findTags(markup, (tag) => tag === 'slot' || tags.has(tag)).found;
    const context = definition.isLight ? inside.context + found.context() : '';
    content = splice(markup, await insertionsForAll(request, own, () => ({ ...inside, context })));
  }
  const css = cssOf(definition, found.tag, components);
  return rootMarkup(definition, { css, nonce, state, content, pageStyles: page.styles });
}

/** What to insert for `found`, and for our tags among its children. */
async function insertionsFor(request: Request, found: Found, place: Place): Promise<Insertion[]> {
  if (found.tag === 'slot') place.outlets!.set(attributeOf(found, 'name') ?? 'default', place.inherited);
  else if (place.depth > DEEPEST)
    throw failure(
      `renderElements(): <${found.tag}> is nested more than ${DEEPEST} elements deep; does it render itself?`,
    );

  const rendered = await attemptRender(request, found, place);
  const inside = { ...place, depth: place.depth + 1, inherited: rendered?.provides ?? place.inherited };
  const outlets: Place['outlets'] = new Map();
  const own: Insertion[] = rendered
    ? [[found.offset, await rootFor(request, found, rendered, { ...inside, outlets })]]
    : [];
  if (!found.inner.length) return own;
  const placeOf = ({ slot }: Found): Place => ({
    ...inside,
    inherited: outlets.get(slot) ?? inside.inherited,
  });
  return own.concat(await insertionsForAll(request, found.inner, placeOf));
}

/** Inner tags take turns, so that a component which renders itself twice does not double at each level. */
async function insertionsForAll(
  request: Request,
  all: Found[],
  placeOf: (found: Found) => Place,
  atOnce = 1,
): Promise<Insertion[]> {
  const insertions: Insertion[][] = [];
  const waiting = all.values();
  async function work(): Promise<void> {
    for (const found of waiting) insertions.push(await insertionsFor(request, found, placeOf(found)));
  }
  await Promise.all(Array.from({ length: atOnce }, work));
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
  const checked = check('renderElements()', options, { nonce: STRING, onError: CALLBACK });
  const tags = knownTags();
  const pattern = new RegExp(`<(?:${[...tags.keys()].join('|')})[\\s/>]`, 'i');
  if (!pattern.test(html)) return html;

  const page = findTags(html, (tag) => tags.has(tag));
  const request: Request = { ...checked, tags, pattern, page, changingTags: new Set(tagsWithChangingApp()) };
  return splice(
    html,
    await insertionsForAll(request, page.found, () => ({ depth: 1, context: '' }), AT_ONCE),
  );
}
