// The header that a request's app has asked for.
import { createVNode, type App, type Component } from 'vue';
import { renderToString } from 'vue/server-renderer';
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
import { asApp, contextOf } from '../vue/vue3-internals.js';
import { attributeOf, findTags, type FoundTag } from './find-tags.js';
import { headerTag } from './header-tag.js';
import { jsonAttribute, styleTag } from './markup.js';
import { reportRenderError } from './options.js';
import type { Insertion, PageRenderer, Position } from './page-renderer.js';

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

async function renderView(
  view: Component,
  values: Dictionary,
  props: Dictionary | undefined,
  app: App,
): Promise<string> {
  const back = !!(values.back || values.backHref || values.backFallback);
  const vnode = createVNode(view, declaredProps(view, { values: { actions: [], ...values, back }, props }));
  return renderToString(
    asApp(() => vnode, derive(contextOf(app), { provides: Object.create(contextOf(app).provides) })),
  );
}

/**
 * Gives `found` the props of the request's header. Returns the markup of a child element that passes them on to the
 * browser.
 */
async function applyHeader(
  { options, rank, view }: RequestHeader,
  found: FoundTag,
  app: App,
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
    ? await renderView(view as Component, { ...inMarkup, ...values }, options!.props, app)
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

/** Puts the header of the request's app into the page's own header element, or else into one that it adds. */
export async function insertionsForHeader(renderer: PageRenderer, top: Position): Promise<Insertion[]> {
  const { page, deadline, options } = renderer;
  const { app, nonce } = options;
  const tag = headerTag();
  try {
    const header = headerOf(app);
    const own = header && withInner(page.found).find((found) => found.tag === tag);
    if (!header || own?.isRendered) return [];
    if (own) return [[own.offset, await deadline.run(() => applyHeader(header, own, app!))]];
    if (!header.options || page.bodyOffset === undefined) return [];

    const [start, end] = [`<${tag} ${ADDED_BY_SERVER}>`, `</${tag}>`];
    const [added] = findTags(start, (name) => name === tag).found as [FoundTag];
    const child = await deadline.run(() => applyHeader(header, added, app!));
    const roots: Insertion[] = [];
    await renderer.renderAll([added], () => top, roots);
    return roots.map(([, root]) => [page.bodyOffset!, spaceFor(header, nonce) + start + root + child + end]);
  } catch (error) {
    reportRenderError(options, error, tag);
    return [];
  }
}
