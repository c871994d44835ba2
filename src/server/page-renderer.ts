import { failure } from '../common/errors.js';
import { memo } from '../common/memo.js';
import type { Dictionary } from '../common/types.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { tagsWithChangingApp } from '../wrap/register.js';
import { Deadline } from './deadline.js';
import { attributeOf, findTags, type FoundTag, type Page } from './find-tags.js';
import { headerTag, makeBackButtonLink } from './header-tag.js';
import { isBrowserOnly, type KnownTags } from './known-tags.js';
import { breaksOut, rootMarkup } from './markup.js';
import { reportRenderError, type RenderOptions } from './options.js';
import { TagRenderer, type Rendered } from './tag-renderer.js';

/** What is around an element. */
export interface Position {
  /** How many of our elements are around it. */
  readonly depth: number;
  /** What those elements provide. */
  readonly inherited: object | undefined;
  /** The start tags that are open where the markup that holds the element begins. */
  readonly context: string;
  /** Each `<slot>` of that markup notes here, by its name, what is provided to it. */
  readonly slots?: Map<string, object | undefined>;
}

export type Insertion = [offset: number, text: string];

/** An `<app-header>` that is rendered last, because any other tag may still call `setHeader`. */
export interface WaitingHeader {
  readonly found: FoundTag;
  readonly position: Position;
  /** The comment that holds its place in the markup meanwhile. */
  readonly placeholder: string;
}

const MAX_DEPTH = 100;
/** This many tags render at once. Their requests for data overlap, and their instances are soon collected. */
const MAX_WORKERS = 32;

export function withInsertions(html: string, insertions: Insertion[]): string {
  let [result, from] = ['', 0];
  // They are out of order where one tag has waited, or the parser has moved it out of a table.
  for (const [offset, text] of insertions.sort((one, other) => one[0] - other[0])) {
    result += html.slice(from, offset) + text;
    from = offset;
  }
  return result + html.slice(from);
}

/** Renders our tags in one page, and the tags in what those render. */
export class PageRenderer {
  readonly deadline: Deadline;
  readonly #renderers = new Map<string, TagRenderer>();
  readonly #headerTag = headerTag();
  readonly #changingTags = new Set(tagsWithChangingApp());
  /** All levels share this number, so that a component which renders itself twice does not double it at each level. */
  #idleWorkers = MAX_WORKERS - 1;
  #isStopped = false;
  /** Undefined while headers are rendered like any other tag. */
  #waitingHeaders: WaitingHeader[] | undefined;

  constructor(
    readonly page: Page,
    private readonly tags: KnownTags,
    readonly options: RenderOptions,
  ) {
    const { timeout = 30_000 } = options;
    this.deadline = new Deadline(timeout);
    this.#waitingHeaders = options.app && [];
  }

  /** Adds to `insertions` the root of each of `all`, and of our tags among their children. */
  async renderAll(
    all: FoundTag[],
    positionOf: (found: FoundTag) => Position,
    insertions: Insertion[],
  ): Promise<void> {
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < all.length && !this.#isStopped) {
        const found = all[next++]!;
        await this.#render(found, positionOf(found), insertions);
      }
    };
    const helpers = Math.max(0, Math.min(this.#idleWorkers, all.length - 1));
    this.#idleWorkers -= helpers;
    await Promise.all([
      work(),
      ...Array.from({ length: helpers }, () => work().then(() => this.#idleWorkers++)),
    ]);
  }

  /** Returns the headers that have waited. From now on, `renderAll` renders headers too. */
  takeWaitingHeaders(): WaitingHeader[] {
    const headers = this.#waitingHeaders ?? [];
    this.#waitingHeaders = undefined;
    return headers;
  }

  stop(): void {
    this.#isStopped = true;
    this.deadline.stop();
  }

  async #render(found: FoundTag, position: Position, insertions: Insertion[]): Promise<void> {
    if (found.tag === 'slot')
      position.slots!.set(attributeOf(found, 'name') ?? 'default', position.inherited);
    else if (position.depth >= MAX_DEPTH)
      throw failure(
        `renderElements(): <${found.tag}> is nested more than ${MAX_DEPTH} elements deep; does it render itself?`,
      );

    const definition = this.tags.definitions.get(found.tag);
    const isWaiting = this.#putOffIfHeader(found, position, insertions);
    const rendered = isWaiting
      ? undefined
      : definition && (await this.#tryToRender(definition, found, position));
    const depth = position.depth + 1;
    const inherited = rendered?.provides ?? position.inherited;
    let slots: Position['slots'];
    if (definition && rendered) {
      let content = rendered.markup;
      if (this.tags.pattern.test(content)) {
        const context = definition.isLight ? position.context + found.context() : '';
        content = await this.#withInnerTags(content, {
          depth,
          inherited,
          context,
          slots: (slots = new Map()),
        });
      }
      const css = rendered.css + (found.css ?? '');
      const parts = {
        css,
        nonce: this.options.nonce,
        state: rendered.state,
        content,
        pageStyles: this.page.styles,
      };
      insertions.push([found.offset, rootMarkup(definition, parts)]);
    }
    if (!found.inner.length) return;
    const positionOf = ({ slot }: FoundTag): Position => ({
      ...position,
      depth,
      inherited: slots?.get(slot) ?? inherited,
    });
    await this.renderAll(found.inner, positionOf, insertions);
  }

  #putOffIfHeader(found: FoundTag, position: Position, insertions: Insertion[]): boolean {
    if (found.tag !== this.#headerTag || !this.#waitingHeaders) return false;
    const placeholder = `<!--${Math.random().toString(36).slice(2)}-->`;
    this.#waitingHeaders.push({ found, position, placeholder });
    insertions.push([found.offset, placeholder]);
    return true;
  }

  /** Undefined for an element that is left for the browser. */
  async #tryToRender(
    definition: ElementDefinition,
    found: FoundTag,
    position: Position,
  ): Promise<Rendered | undefined> {
    if (found.isRendered || isBrowserOnly(definition)) return undefined;
    try {
      // The header comes last, and never has to wait. So it is rendered even after the time is over.
      if (found.tag === this.#headerTag) makeBackButtonLink(found);
      else this.deadline.throwIfOver();
      const renderer = memo(
        this.#renderers,
        found.tag,
        (tag) => new TagRenderer(definition, this.#optionsFor(tag)),
      );
      const around = { lang: this.page.lang, inherited: position.inherited };
      const rendered = await this.deadline.limit(renderer.render(found, around));
      if (breaksOut(definition, rendered.markup, found, position.context))
        throw failure(
          'its markup would break out of the element, by an unclosed tag or one that may not be there',
        );
      return rendered;
    } catch (error) {
      reportRenderError(this.options, error, found.tag);
    }
  }

  /** A `configureApp` that has been replaced may hold another request's data, so the request's app replaces that too. */
  #optionsFor(tag: string): Dictionary | undefined {
    const { app } = this.options;
    if (!this.#changingTags.has(tag)) return app && { app };
    if (app) return { app, configureApp: undefined };
    throw failure(
      'its "app" or "configureApp" was replaced while the server runs, so it could belong to another request; call defineElement once, outside of any request, or give renderElements the option "app"',
    );
  }

  async #withInnerTags(markup: string, position: Position): Promise<string> {
    const insertions: Insertion[] = [];
    const { found } = findTags(markup, (tag) => tag === 'slot' || this.tags.definitions.has(tag));
    await this.renderAll(found, () => position, insertions);
    return withInsertions(markup, insertions);
  }
}
