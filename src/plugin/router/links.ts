import type { HeaderNavigation } from '../../../elements/header/types.js';
import { reportUncaught } from '../../common/errors.js';
import { appWindow, pageWindow } from '../../common/page.js';
import { servingWindow } from '../../common/serving-window.js';
import type { Cleanup } from '../../common/types.js';
import { listen, originOf } from '../../dom/listen.js';
import { isRouter4, type Router } from './types.js';

const UNKNOWN = Symbol('unknown route');

/** The router's own path for `href`, or undefined where that is outside of the app. */
function pathOf(router: Router, href: string): string | undefined {
  const { origin } = appWindow().location;
  const local = href.startsWith(`${origin}/`) ? href.slice(origin.length) : href;
  // The address of the app's root. It is "/", the app's base path, or ends with "#/" in hash mode.
  const base = withoutWarning(router, () => router.resolve('/').href);
  const start = [base, base.slice(base.indexOf('#'))].find(
    (each) => each.endsWith('/') && each !== '/' && local.startsWith(each),
  );
  if (start) return local.slice(start.length - 1);
  // Another site or scheme, or a fragment of this page, which the browser scrolls to.
  return /^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(local) ? undefined : local;
}

/** Vue Router 4 warns when it resolves a path that it has no route for. So it gets one for a moment. */
function withoutWarning<Result>(router: Router, resolve: () => Result): Result {
  const remove = isRouter4(router) && router.addRoute({ path: '/:path(.*)*', name: UNKNOWN, component: {} });
  try {
    return resolve();
  } finally {
    if (remove) remove();
  }
}

function hasRoute(router: Router, path: string): boolean {
  const { matched } = isRouter4(router)
    ? withoutWarning(router, () => router.resolve(path))
    : router.resolve(path).route;
  return matched.some(({ name }) => name !== UNKNOWN);
}

/** Sends the header's links through the router, where it has a route for them. */
export const takeHeaderLinks = (router: Router): Cleanup =>
  listen<HeaderNavigation>(servingWindow() ?? pageWindow(), 'navigate', (event) => {
    if (event.defaultPrevented || !originOf(event).localName?.endsWith('-header')) return;
    const path = pathOf(router, event.detail.href);
    if (path === undefined || !hasRoute(router, path)) return;
    event.preventDefault();
    // Vue Router 3 also rejects for a redirect or a refusal, which are no errors.
    Promise.resolve(router[event.replaces ? 'replace' : 'push'](path)).catch(
      (reason) => Object(reason)._isRouter || reportUncaught(reason),
    );
  });
