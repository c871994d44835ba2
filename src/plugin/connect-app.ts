import { runAll } from '../common/callbacks.js';
import type { Cleanup } from '../common/types.js';
import type { Configuration } from '../services/configure.js';
import { setDefaultHeader } from '../services/header/index.js';
import { endCallsWithLastApp } from '../services/sub-apps/sub-app-owner.js';
import { setViews, type PrepareView } from '../services/views/set-views.js';
import type { Caller } from '../services/vue-content.js';
import { connectRouter } from './router/index.js';
import type { RouterOptions } from './router/types.js';

/** The plugin's options that last only as long as the app does. */
export interface AppPageOptions extends Pick<Configuration, 'header' | 'views'>, RouterOptions {}

export function connectApp(
  { header, views, router, routeBar }: AppPageOptions,
  caller: Caller,
  prepareView: PrepareView,
): Cleanup {
  const stops = [
    endCallsWithLastApp(),
    views && setViews(views, prepareView),
    header == null ? undefined : setDefaultHeader(caller, header),
    router && connectRouter(router, caller, !!routeBar),
  ];
  return () => runAll(stops.reverse());
}
