import type { App } from 'vue';
import { ADDED_BY_SERVER } from '../../elements/header/from-server.js';
import { derive } from '../common/derive.js';
import { memo } from '../common/memo.js';
import { settings } from '../common/settings.js';
import { contextOf } from '../vue/vue3-internals.js';
import { Deadline } from './deadline.js';
import { applyHeader, hasBackLink, headerOf, roomFor } from './header.js';
import { TooDeep } from './parse-lean.js';
import { describe, failure, refuse, report, reportUncaught } from '../common/errors.js';
import { CALLBACK, check, MILLISECONDS, STRING, type Rules } from '../common/options.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { tagsWithChangingApp } from '../wrap/register.js';
import { cssOf } from './css.js';
import { attributeOf, findTags, type Found, type Page } from './find-tags.js';
import { isBrowserOnly, knownTags } from './known-tags.js';
import { breaksOut, rootMarkup } from './markup.js';
import { renderElement, type Rendered } from './render-element.js';

export interface RenderOptions {
  /** This request's app. It stands in for each tag's `app` option, and the header that it has set is rendered. */
  app?: App;
  /**
   * Milliseconds after which unfinished tags are left for the browser.
   * @default 30000
   */
  timeout?: number;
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
  /** The definitions as they are with this request's app. */
  readonly adapted: Map<ElementDefinition, ElementDefinition>;
  readonly deadline: Deadline;
  /** How many more tags may start while others are waiting. */
  spareTurns: number;
  /** The whole call has failed. */
  hasFailed?: boolean;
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

const LONGEST_PAGE = 32_000_000;
const DEEPEST = 100;
/** Enough for their requests for data to overlap, and few enough that their instances are soon garbage. */
const AT_ONCE = 32;

const headerTag = (): string => `${settings().prefix}-header`;

function tellError({ onError }: RenderOptions, error: unknown, tag: string): void {
  if (onError) onError(error, tag);
  else if (tag) report(tag, error);
  else reportUncaught(error);
}

/** A `configureApp` that has been replaced may hold another request's data, so the request's app replaces that too. */
function withRequestApp(
  { app, adapted, changingTags }: Request,
  tag: string,
  definition: ElementDefinition,
): ElementDefinition {
  if (!app) return definition;
  return memo(adapted, definition, () => {
    const configureApp = changingTags.has(tag) ? undefined : definition.options.configureApp;
    return derive(definition, { options: { ...definition.options, app, configureApp } });
  });
}

async function attemptRender(request: Request, found: Found, place: Place): Promise<Rendered | undefined> {
  const definition = request.tags.get(found.tag);
  if (!definition || found.isRendered || isBrowserOnly(definition)) return undefined;
  if (found.tag === headerTag() && hasBackLink(found)) found.values = { ...found.values, isStatic: true };
  try {
    if (request.changingTags.has(found.tag) && !request.app)
      throw failure(
        'its "app" or "configureApp" was replaced while the server runs, so it could belong to another request; call defineElement once, outside of any request, or give renderElements the option "app"',
      );
    const around = { lang: request.page.lang, inherited: place.inherited };
    const rendered = await request.deadline.run(() =>
      renderElement(definition, found, around, (each) => withRequestApp(request, found.tag, each)),
    );
    if (breaksOut(definition, rendered.markup, found, place.context))
      throw failure(
        'its markup would break out of the element, by an unclosed tag or one that may not be there',
      );
    return rendered;
  } catch (error) {
    tellError(request, error, found.tag);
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
  const css = cssOf(definition, found.tag, components) + (found.css ?? '');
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

/** All levels share one number of turns, so that a component which renders itself twice does not double at each level. */
async function insertionsForAll(
  request: Request,
  all: Found[],
  placeOf: (found: Found) => Place,
): Promise<Insertion[]> {
  const insertions: Insertion[][] = [];
  const waiting = all.values();
  async function work(): Promise<void> {
    for (const found of waiting)
      if (!request.hasFailed) insertions.push(await insertionsFor(request, found, placeOf(found)));
  }
  const extraTurns = Math.max(0, Math.min(request.spareTurns, all.length - 1));
  request.spareTurns -= extraTurns;
  await Promise.all([
    work(),
    ...Array.from({ length: extraTurns }, () => work().then(() => request.spareTurns++)),
  ]);
  return insertions.flat();
}

const withInner = (all: Found[]): Found[] => all.flatMap((found) => [found, ...withInner(found.inner)]);

/** Puts the header of the request's app into the page's own header element, or else into one that it adds. */
async function insertionsForHeader(request: Request, top: Place): Promise<Insertion[]> {
  const { app, page, nonce } = request;
  const tag = headerTag();
  try {
    const header = headerOf(app);
    const own = header && withInner(page.found).find((found) => found.tag === tag);
    if (!header || own?.isRendered) return [];
    if (own) return [[own.offset, await request.deadline.run(() => applyHeader(header, own, app!))]];
    if (!header.options || page.bodyOffset === undefined) return [];

    const [start, end] = [`<${tag} ${ADDED_BY_SERVER}>`, `</${tag}>`];
    const [added] = findTags(start, (name) => name === tag).found as [Found];
    const child = await request.deadline.run(() => applyHeader(header, added, app!));
    const [root] = await insertionsFor(request, added, top);
    return root ? [[page.bodyOffset, roomFor(header, nonce) + start + root[1] + child + end]] : [];
  } catch (error) {
    tellError(request, error, tag);
    return [];
  }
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

const RULES: Rules<RenderOptions> = {
  app: ['an app from createSSRApp()', (value) => typeof (value as App).use === 'function'],
  timeout: MILLISECONDS,
  nonce: STRING,
  onError: CALLBACK,
};

/** Undefined for a page beyond the limits. */
function readPage(
  html: string,
  isWanted: (tag: string) => boolean,
  options: RenderOptions,
): Page | undefined {
  if (html.length > LONGEST_PAGE)
    return void tellError(
      options,
      failure(`renderElements(): the page has more than ${LONGEST_PAGE} characters, and is left as it is`),
      '',
    );
  try {
    return findTags(html, isWanted);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    tellError(options, error, '');
  }
}

/**
 * Gives each built-in tag, and each that `defineElement` knows, its markup and styles. The rest of `html` is unchanged.
 * @example response.end(await renderElements(page(await renderToString(app)), { app }));
 */
export async function renderElements(html: string, options?: RenderOptions): Promise<string> {
  if (typeof html !== 'string') refuse(`renderElements(): the HTML must be a string; got ${describe(html)}`);
  const checked = check('renderElements()', options, RULES);
  const { app, timeout = 30_000 } = checked;
  const tags = knownTags();
  const pattern = new RegExp(`<(?:${[...tags.keys()].join('|')})[\\s/>]`, 'i');
  const page = (app || pattern.test(html)) && readPage(html, (tag) => tags.has(tag), checked);
  if (!page) return html;

  const deadline = new Deadline(timeout);
  const changingTags = new Set(tagsWithChangingApp());
  const request: Request = {
    ...checked,
    tags,
    pattern,
    page,
    changingTags,
    deadline,
    adapted: new Map(),
    spareTurns: AT_ONCE - 1,
  };
  const top: Place = { depth: 1, context: '', inherited: app && contextOf(app).provides };
  try {
    const header = await insertionsForHeader(request, top);
    // The header's come last, since its root has to be before its children.
    return splice(html, (await insertionsForAll(request, page.found, () => top)).concat(header));
  } catch (error) {
    request.hasFailed = true;
    throw error;
  } finally {
    deadline.stop();
  }
}
