// What we use of Vue Router 3 and later. It is described here, so that nothing is imported from that package.
import { FLAG, type Rules } from '../../common/options.js';
import type { Cleanup, Dictionary } from '../../common/types.js';

export interface RouteRecord {
  readonly meta?: Dictionary;
  readonly name?: unknown;
  /** The components that a `<router-view>` has mounted for it. */
  readonly instances?: Dictionary;
}

export interface Route {
  readonly matched: readonly RouteRecord[];
}

interface CommonRouter {
  push(to: string): unknown;
  replace(to: string): unknown;
  afterEach(hook: (to: Route, from: Route, failure?: { type: number }) => void): Cleanup;
}

export interface Router3 extends CommonRouter {
  readonly currentRoute: Route;
  readonly history: {
    readonly pending: Route | null;
    confirmTransition(
      to: Route,
      onComplete: (...args: unknown[]) => void,
      onAbort?: (...args: unknown[]) => void,
    ): void;
  };
  resolve(to: string): { href: string; route: Route };
}

export interface Router4 extends CommonRouter {
  readonly currentRoute: { readonly value: Route };
  readonly listening?: boolean;
  readonly options: { readonly history: { listen(listener: () => void): Cleanup } };
  resolve(to: string): Route & { href: string };
  addRoute(record: object): Cleanup;
  beforeEach(guard: () => void): Cleanup;
  onError(handler: (error: unknown) => void): Cleanup;
  isReady(): Promise<void>;
}

export type Router = Router3 | Router4;

export const isRouter4 = (router: Router): router is Router4 => 'isReady' in router;

export interface RouterOptions {
  /** Vue Router 3 or later. It gives the header its route's `meta.header`, and takes the header's links. */
  router?: { push(to: never): unknown; afterEach(hook: never): unknown };
  /**
   * Shows the top bar while a navigation takes longer than 150 ms.
   * @default false
   */
  routeBar?: boolean;
}

export const ROUTER_RULES: Rules<RouterOptions> = {
  router: [
    'a Vue Router',
    (value) => ['push', 'resolve', 'afterEach'].every((name) => name in Object(value)),
  ],
  routeBar: FLAG,
};
