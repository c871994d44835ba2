// The only file of the run time that reads `document`, `window` or `globalThis`.
//
// In a micro-frontend these globals are not the page that the user sees. A sandbox gives its app proxies, or runs the
// app in a hidden frame and draws it in the shell. "Page" always means the real one; "app" means what our script sees.
import { refuse } from './errors.js';

export type PageWindow = Window & typeof globalThis;

export const isServer = (): boolean => typeof document === 'undefined';

/** The document that our script sees. In a sandbox, its body and its queries cover the sub-app alone. */
export const appDocument = (): Document => document;

/** The window that our script sees, which has the app's own globals, such as `Vue`. */
export const appWindow = (): PageWindow => window;

/** As `appWindow`, but also on a server. In a hidden frame it is that frame's window, and not a proxy of it. */
export const appGlobals = (): PageWindow => globalThis as PageWindow;

/**
 * The real document behind `doc`. A sandbox may override `ownerDocument` on a node, but not the getter on its
 * prototype.
 */
function realDocumentOf(doc: Document): Document {
  const root = doc.documentElement;
  return (root && Reflect.get(Object.getPrototypeOf(root), 'ownerDocument', root)) || doc;
}

/** The real window behind `win`, which may be a sandbox's proxy. Undefined if it has another origin, or has closed. */
export function sameOriginWindow(win: Window): PageWindow | undefined {
  try {
    return (realDocumentOf(win.document).defaultView as PageWindow | null) ?? undefined;
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
  }
}

let found: { readonly app: Document; readonly page: Document; readonly window: PageWindow } | undefined;

/** The result is cached, because a sandbox that is being destroyed throws on every access. */
function findPage(): NonNullable<typeof found> {
  // A test runner may give each test a new document.
  if (found?.app !== document) {
    const page = realDocumentOf(document);
    found = { app: document, page, window: (page.defaultView ?? window) as PageWindow };
  }
  return found;
}

export const pageDocument = (): Document => findPage().page;

export const pageWindow = (): PageWindow => findPage().window;

/** As `pageWindow`, but Node's own globals on a server, and under a test runner that only copies a DOM to them. */
export const pageGlobals = (): PageWindow =>
  isServer() || appGlobals().window !== appGlobals() ? appGlobals() : pageWindow();

export const isInSandbox = (): boolean => !isServer() && pageDocument() !== document;

/** Whether our code runs in one window and draws in another. Each window has its own built-in classes. */
export const isInHiddenFrame = (): boolean => isInSandbox() && pageWindow().Array !== Array;

/** The registry in which our classes can be defined. In a hidden frame it is the frame's own. */
export const elementRegistry = (): CustomElementRegistry =>
  customElements ??
  refuse(
    "there is no customElements here, as in an extension's content script; load the polyfill @webcomponents/custom-elements first",
  );
