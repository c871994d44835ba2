// A frame can have its header, toasts, loaders and dialogs shown by another window. This file finds that window.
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

const pageOptionIn = (win: object): PageWindow | undefined =>
  (sharedStateOf(win).settings as { page?: PageWindow } | undefined)?.page;

/**
 * Every copy that registers the built-in tags sets `createApi`. It must be an own property, because an element with
 * that id also appears on `window`.
 */
const hasCopy = (win: PageWindow): boolean => Object.hasOwn(win, 'createApi');

/** The shell of a hidden frame, if it has a copy of the library. That copy defines the built-in tags and holds the settings. */
export function shellWindow(): PageWindow | undefined {
  if (!isInHiddenFrame()) return undefined;
  return hasCopy(pageWindow()) ? pageWindow() : void warnOnce(NO_COPY);
}

/**
 * The window that shows this window's calls, or undefined if this one shows them. The `page` option may lead through
 * several windows.
 */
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
function isReadable(win: Window): boolean {
  if (sameOriginWindow(win)) return true;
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

/** `window.createApi` of `win`, which every release has. */
export const apiOf = (win: Window | undefined): PublicApi | undefined =>
  (win as { createApi?: PublicApi } | undefined)?.createApi;
