import { runAll, soon } from '../../common/callbacks.js';
import { attempt } from '../../common/errors.js';
import type { Cleanup } from '../../common/types.js';
import { whenTransitionEnds } from '../../dom/lifecycle/transition.js';
import { setRouteHeader } from '../../services/header/index.js';
import type { HeaderInput } from '../../services/header/options.js';
import type { Caller } from '../../services/vue-content.js';
import { isRouter4, type Route, type Router } from './types.js';

const currentRouteOf = (router: Router): Route =>
  isRouter4(router) ? router.currentRoute.value : router.currentRoute;

/** The `meta.header` of the deepest matched route that has one. */
export function headerOfRoute(router: Router): HeaderInput | undefined {
  const route = currentRouteOf(router);
  for (const { meta } of [...route.matched].reverse()) {
    const header = typeof meta?.header === 'function' ? meta.header(route) : meta?.header;
    if (header !== undefined) return header as HeaderInput;
  }
}

const isMounted = ({ matched }: Route): boolean =>
  Object.values(matched.at(-1)?.instances ?? {}).some(Boolean);

export function followRouteHeader(router: Router, caller: Caller): Cleanup {
  let removeHeader: Cleanup | undefined;
  let stopWaiting: Cleanup | undefined;
  let isStopped = false;

  function remove(): void {
    removeHeader?.();
    removeHeader = undefined;
  }

  function update(hadView: boolean): void {
    if (isStopped) return;
    stopWaiting?.();
    // A mistake in one route is reported, and must not leave the last route's header on it.
    const removeNext = attempt(() => {
      const header = headerOfRoute(router);
      return header === undefined ? undefined : setRouteHeader(caller, header);
    });
    const route = currentRouteOf(router);
    // The next page may set a header itself, but under a transition it is not there yet.
    if (!removeNext && removeHeader && hadView)
      stopWaiting = whenTransitionEnds(() => !route.matched.length || isMounted(route), remove);
    else {
      remove();
      removeHeader = removeNext;
    }
  }

  update(false);
  const stopFollowing = router.afterEach((_, from, failure) => {
    const hadView = isMounted(from);
    // Wait until Vue has rendered the new page. A header that the page sets then wins, and the route's header does not
    // flash.
    if (!failure) soon(() => update(hadView));
  });
  return () => {
    isStopped = true;
    runAll([stopFollowing, stopWaiting, remove]);
  };
}
