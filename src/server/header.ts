// The header that a request's app has asked for.
import { createVNode, ssrContextKey, type App, type Component } from 'vue';
import { ADDED_BY_SERVER, SERVER_HEADER, type ServerHeader } from '../../elements/header/from-server.js';
import { HEADER_SPACE_CSS } from '../../elements/header/space.js';
import { VIEW_SLOT } from '../../elements/shared/service-events.js';
import { derive } from '../common/derive.js';
import { isText } from '../common/options.js';
import { requestPageOf } from '../common/request-page.js';
import type { Dictionary } from '../common/types.js';
import { headerOfRoute } from '../plugin/router/route-header.js';
import type { Router } from '../plugin/router/types.js';
import {
  checkHeader,
  headerPropsOf,
  type HeaderInput,
  type HeaderOptions,
} from '../services/header/options.js';
import { declaredProps } from '../vue/view-props.js';
import { contextOf, withContext } from '../vue/vue3-internals.js';
import { attributeOf, findTags, type FoundTag } from './find-tags.js';
import { headerTag } from './header-tag.js';
import { jsonAttribute, styleTag } from './markup.js';
import { reportRenderError } from './options.js';
import type { Insertion, PageRenderer, Position } from './page-renderer.js';
import { renderVNode } from './render-vnode.js';

interface RequestHeader {
  readonly options: HeaderOptions | null;
  readonly rank: number;
  readonly view: unknown;
}

/** The newest call, or else the route's header, or else the `header` option. */
function headerOf(app: App | undefined): RequestHeader | undefined {
  const page = requestPageOf<HeaderOptions>(app);
  if (!page) return undefined;
  const ofRoute = page.router && headerOfRoute(page.router as Router);
  const inputs = [page.header ?? undefined, ofRoute, page.calls.at(-1)?.options] as (
    HeaderInput | undefined
  )[];
  const rank = inputs.findLastIndex((input) => input !== undefined);
  return rank < 0
    ? undefined
    : { options: checkHeader(inputs[rank] as HeaderInput), rank, view: page.views?.header };
}

/** The element's props. An icon that is not text is drawn in the browser, and an empty one reserves its space. */
function valuesOf(options: HeaderOptions): Dictionary {
  const actions = options.actions?.map(({ label, href, disabled, icon }) => ({
    label,
    href,
    disabled,
    icon: icon === undefined || isText(icon) ? icon : '',
  }));
  // JSON leaves out what is undefined, so that the element's attributes apply there.
  return JSON.parse(JSON.stringify({ ...headerPropsOf(options), actions }));
}

function renderView(
  view: Component,
  values: Dictionary,
  props: Dictionary | undefined,
  app: App,
): string | Promise<string> {
  const back = !!(values.back || values.backHref || values.backFallback);
  const vnode = createVNode(view, declaredProps(view, { values: { actions: [], ...values, back }, props }));
  const ssrContext = {};
  const provides = derive(contextOf(app).provides, { [ssrContextKey]: ssrContext });
  return renderVNode(withContext(vnode, derive(contextOf(app), { provides })), ssrContext);
}

/**
 * Gives `found` the props of the request's header. Returns the markup of a child element that passes them on to the
 * browser.
 */
async function applyHeader(
  renderer: PageRenderer,
  { options, rank, view }: RequestHeader,
  found: FoundTag,
): Promise<string> {
  const values = options && valuesOf(options);
  const state: ServerHeader = {
    options: values && {
      ...values,
      backHref: values.backHref || undefined,
      backFallback: values.backFallback || undefined,
    },
    rank,
  };
  const hasView = !!values && !!view && typeof view !== 'string';
  const inMarkup = { title: attributeOf(found, 'title'), subtitle: attributeOf(found, 'subtitle') };
  const content = hasView
    ? await renderer.deadline.limit(
        renderView(view as Component, { ...inMarkup, ...values }, options!.props, renderer.options.app!),
      )
    : '';
  found.values = { ...values, hasView };
  if (!values) found.css = ':host{display:none!important}';
  else if (attributeOf(found, ADDED_BY_SERVER) !== undefined && !hasView)
    found.css = ':host{position:fixed;inset:0 0 auto}';
  return `<span slot="${VIEW_SLOT}" ${jsonAttribute(SERVER_HEADER, state)}>${content}</span>`;
}

/** The height of the app's own view is unknown, so that header stays in the flow of the page until the browser measures it. */
const spaceFor = ({ view }: RequestHeader, nonce: string | undefined): string =>
  view && typeof view !== 'string' ? '' : styleTag(HEADER_SPACE_CSS, ADDED_BY_SERVER, nonce);

const withInner = (all: FoundTag[]): FoundTag[] => all.flatMap((found) => [found, ...withInner(found.inner)]);

async function rootOf(renderer: PageRenderer, found: FoundTag, position: Position): Promise<string> {
  const insertions: Insertion[] = [];
  await renderer.renderAll([{ ...found, inner: [] }], () => position, insertions);
  return insertions[0]?.[1] ?? '';
}

/** The markup of a header element for a page that has none. */
async function addedHeader(renderer: PageRenderer, header: RequestHeader, top: Position): Promise<string> {
  const [start, end] = [`<${headerTag()} ${ADDED_BY_SERVER}>`, `</${headerTag()}>`];
  const [added] = findTags(start, (name) => name === headerTag()).found as [FoundTag];
  const child = await applyHeader(renderer, header, added);
  const root = await rootOf(renderer, added, top);
  return root && spaceFor(header, renderer.options.nonce) + start + root + child + end;
}

/** Renders the headers that have waited. The request's header goes into the first of them, or else into a new one. */
export async function renderHeaders(
  renderer: PageRenderer,
  top: Position,
  insertions: Insertion[],
): Promise<void> {
  const { page, options } = renderer;
  const waiting = renderer.takeWaitingHeaders();
  const inPage = waiting.length ? withInner(page.found).find(({ tag }) => tag === headerTag()) : undefined;
  let child = '';
  try {
    const header = headerOf(options.app);
    const own = inPage ?? waiting[0]?.found;
    if (header && own) {
      // A header in another tag's markup can get no child, because that tag's hydration would not expect one.
      if (!inPage) await applyHeader(renderer, { ...header, view: undefined }, own);
      else if (!own.isRendered) child = await applyHeader(renderer, header, own);
    } else if (header?.options && page.body) {
      const markup = await addedHeader(renderer, header, top);
      // Without the start tag, the parser would put the `<style>` into the head.
      if (markup) insertions.unshift([page.body.offset, (page.body.hasStartTag ? '' : '<body>') + markup]);
    }
  } catch (error) {
    reportRenderError(options, error, headerTag());
  }

  for (const { found, position, placeholder } of waiting) {
    const markup = (await rootOf(renderer, found, position)) + (found === inPage ? child : '');
    const holder = insertions.find(([, text]) => text.includes(placeholder))!;
    holder[1] = holder[1].replace(placeholder, () => markup);
  }
}
