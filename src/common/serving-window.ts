// Which window's copy of the library shows the calls of this one.
import { warnOnce } from './errors.js';
import { sharedStateOf } from './page-state.js';
import {
  isInHiddenFrame,
  isServer,
  pageGlobals,
  pageWindow,
  sameOriginWindow,
  type PageWindow,
} from './page.js';

const NO_COPY =
  "the page around this app has no copy of the library, so the app shows its own header, toasts, loaders and dialogs; add import 'vue-element-bridge/define', or the script bridge.global.js, to that page";

const pageOptionIn = (view: object): PageWindow | undefined =>
  (sharedStateOf(view).settings as { page?: PageWindow } | undefined)?.page;

/** A copy that has registered the built-in tags has also set this. An element with that id is no own property. */
const hasCopy = (view: PageWindow): boolean => Object.hasOwn(view, 'createApi');

/** The shell of a hidden frame, if it has a copy of the library. That copy defines the built-in tags and holds the settings. */
export function shellWindow(): PageWindow | undefined {
  if (!isInHiddenFrame()) return undefined;
  return hasCopy(pageWindow()) ? pageWindow() : void warnOnce(NO_COPY);
}

/** Undefined where the calls are shown in this window. The window that is named may pass them on in its turn. */
export function servingWindow(): PageWindow | undefined {
  if (isServer()) return undefined;
  let serving = shellWindow();
  const visited = new Set([pageWindow()]);
  for (
    let next = pageOptionIn(serving ?? pageGlobals());
    next && !visited.has(next);
    next = pageOptionIn(next)
  ) {
    if (!isReadable(next)) break;
    if (!hasCopy(next)) {
      warnOnce(NO_COPY);
      break;
    }
    visited.add((serving = next));
  }
  return serving;
}

/** A window that was given as `page` may have gone to another origin since. */
function isReadable(view: Window): boolean {
  if (sameOriginWindow(view)) return true;
  warnOnce(
    '"page" is a window of another origin, or one that has closed, so this frame shows its own header, toasts, loaders and dialogs',
  );
  return false;
}

export const isServedElsewhere = (): boolean => !!servingWindow();

interface PublicApi {
  closeAll(): void;
  configure(options: object): void;
}

/** `window.createApi` of `view`, which every release has. */
export const apiOf = (view: Window | undefined): PublicApi | undefined =>
  (view as { createApi?: PublicApi } | undefined)?.createApi;
