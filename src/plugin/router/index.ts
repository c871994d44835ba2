import { runAll } from '../../common/callbacks.js';
import { isInHiddenFrame } from '../../common/page.js';
import { isServedElsewhere } from '../../common/serving-window.js';
import type { Cleanup } from '../../common/types.js';
import { whenWindowCloses } from '../../dom/page/frame.js';
import { loadingFor } from '../../services/loading/index.js';
import type { Caller } from '../../services/vue-content.js';
import { takeHeaderLinks } from './links.js';
import { showRouteBar } from './route-bar.js';
import { followRouteHeader } from './route-header.js';
import type { Router } from './types.js';

export function connectRouter(given: object, caller: Caller, hasBar: boolean): Cleanup {
  const router = given as Router;
  const stops = [
    followRouteHeader(router, caller),
    takeHeaderLinks(router),
    hasBar ? showRouteBar(router, loadingFor(caller)) : undefined,
  ];
  const stop = (): void => runAll(stops.splice(0));
  // The listener for links is on the shell's window, which outlives a frame.
  if (isInHiddenFrame() || isServedElsewhere()) stops.push(whenWindowCloses(stop));
  return stop;
}
