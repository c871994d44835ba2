import { runAll, soon } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { after } from '../../dom/page/timer.js';
import type { Loading, LoadingHandle } from '../../services/loading/index.js';
import { isRouter4, type Router, type Router3, type Router4 } from './types.js';

const DELAY_MS = 150;

/** Vue Router 4's type of failure for a navigation that a newer one has replaced. */
const CANCELLED_NAVIGATION = 8;

/** Starts a navigation, which replaces any earlier one, and returns the function that ends it. */
type Start = () => Cleanup;

export function showRouteBar(router: Router, loading: Loading): Cleanup {
  let latest: object | undefined;
  let cancelTimer: Cleanup | undefined;
  let bar: LoadingHandle | undefined;

  function hide(): void {
    runAll([cancelTimer, bar?.close]);
    latest = cancelTimer = bar = undefined;
  }

  const start: Start = () => {
    const navigation = (latest = {});
    cancelTimer ??= after(DELAY_MS, () => (bar = loading({ bar: true })));
    // Wait a microtask, because a redirect in Vue Router 3 ends one navigation just before it starts the next.
    return () => soon(() => navigation === latest && hide());
  };

  const stops = isRouter4(router) ? followRouter4(router, start) : followRouter3(router, start);
  return () => runAll([...stops, hide]);
}

/** Replaces a method of the router, until the clean-up. A guard of ours would run only after the app's own slow ones. */
function wrapMethod<Target, Name extends keyof Target>(
  target: Target,
  name: Name,
  wrap: (original: Target[Name]) => Target[Name],
): Cleanup {
  const original = target[name];
  const wrapper = (target[name] = wrap(original));
  return () => target[name] === wrapper && (target[name] = original);
}

/**
 * Vue Router 3 does not call `afterEach` after a refusal or an error. Every navigation passes through
 * `confirmTransition`.
 */
function followRouter3({ history }: Router3, start: Start): Cleanup[] {
  const stop = wrapMethod(history, 'confirmTransition', (original) => (to, onComplete, onAbort) => {
    const end = start();
    const ending =
      (callback?: (...args: unknown[]) => void) =>
      (...args: unknown[]) => (end(), callback?.(...args));
    original.call(history, to, ending(onComplete), ending(onAbort));
  });
  return [stop];
}

function followRouter4(router: Router4, start: Start): Cleanup[] {
  let end: Cleanup | undefined;
  let stopHearingErrors: Cleanup | undefined;

  function finish(): void {
    runAll([end, stopHearingErrors]);
    end = stopHearingErrors = undefined;
  }

  function follow(navigation: Promise<unknown>): Promise<unknown> {
    finish();
    const own = (end = start());
    return navigation.finally(() => end === own && finish());
  }

  /**
   * Back and Forward give no promise, so we use `onError`. The router stops logging errors once that has a listener,
   * so we log them.
   */
  function followStep(): void {
    finish();
    end = start();
    stopHearingErrors = router.onError((error) => runAll([finish, () => console.error(error)]));
  }

  // The router itself reports a failure of its first navigation.
  if (!router.currentRoute.value.matched.length) follow(router.isReady()).catch(() => {});
  return [
    ...(['push', 'replace'] as const).map((name) =>
      wrapMethod(router, name, (original) => (to) => follow(original(to) as Promise<unknown>)),
    ),
    router.options.history.listen(() => router.listening !== false && followStep()),
    // For a `push` that the app took from the router before we replaced it.
    router.beforeEach(() => void (end || followStep())),
    router.afterEach((_to, _from, failure) => failure?.type === CANCELLED_NAVIGATION || finish()),
    finish,
  ];
}
