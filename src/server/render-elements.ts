import { assembleBuiltIn } from '../../elements/built-in.js';
import { BUILT_INS } from '../../elements/index.js';
import { describe, failure, refuse, report } from '../common/errors.js';
import { memo } from '../common/memo.js';
import { CALLBACK, check } from '../common/options.js';
import { settings } from '../common/settings.js';
import { lineage } from '../vue/component.js';
import { definitionOf } from '../wrap/assemble.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { serverRegistry } from '../wrap/register.js';
import { findTags, staysInside, type Found, type Page } from './find-tags.js';
import { adaptedCss, inLightRoot, inShadowRoot, LIGHT_ROOT_CSS, styleOf } from './markup.js';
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

const builtIns = new Map<string, object>();
const adapted = new WeakMap<ElementDefinition, Map<string, string>>();

function knownTags(): Map<string, ElementDefinition> {
  const ours = BUILT_INS.map((builtIn): [string, object] => {
    const tag = `${settings().prefix}-${builtIn.name}`;
    return [tag, memo(builtIns, tag, () => assembleBuiltIn(builtIn, tag))];
  });
  const definitions = [...ours, ...serverRegistry()].map(
    ([tag, Element]) => [tag, definitionOf(Element)] as const,
  );
  // Vue 2's elements cannot hydrate.
  return new Map(definitions.filter(([, { platform }]) => platform.canHydrate));
}

function cssOf(definition: ElementDefinition, tag: string, { components }: Rendered): string {
  const sources = [
    ...components.flatMap(lineage).flatMap(({ styles }) => styles ?? []),
    definition.options.styles,
  ].flat();
  const cache = memo(adapted, definition, () => new Map<string, string>());
  return [...new Set(sources)]
    .filter((source) => typeof source === 'string')
    .map((css) => memo(cache, css, () => adaptedCss(css, definition.isLight ? tag : undefined)))
    .join('\n');
}

/** These are left for the browser: it alone can match a selector, and we could not hydrate a closed root. */
const isBrowserOnly = ({ options }: ElementDefinition): boolean =>
  typeof options.pageStyles === 'string' || (options.shadow as ShadowRootInit | undefined)?.mode === 'closed';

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
    // Vue escapes text, so only `v-html` can have put any of these there.
    const isSuspect =
      /<(\/?(template|bridge-root)|script|style|textarea|title|xmp|iframe|no|plaintext)|<!--(?![[\]]?-->)/i.test(
        rendered.markup,
      );
    if (isSuspect && !staysInside(rendered.markup, definition.isLight ? 'bridge-root' : 'template'))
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
    const { options, isLight } = definition;
    const { markup, state } = rendered;
    const own = request.pattern.test(markup) ? findTags(markup, (tag) => request.tags.has(tag)).found : [];
    const content = own.length
      ? splice(markup, await insertionsForAll(request, own, { ...inside, path: `${place.path}r` }))
      : markup;
    const pageStyles = options.pageStyles && !isLight ? request.page.styles : [];
    const css = (isLight ? LIGHT_ROOT_CSS : '') + cssOf(definition, found.tag, rendered);
    const whole = styleOf(css, state, request.nonce) + content;
    const delegatesFocus = (options.shadow as ShadowRootInit | undefined)?.delegatesFocus ?? !!options.form;
    insertions.push([
      found.offset,
      isLight ? inLightRoot(whole) : inShadowRoot(pageStyles.join('') + whole, delegatesFocus),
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
