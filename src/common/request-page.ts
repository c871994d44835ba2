// On a server, `setHeader` shows nothing. Its calls are recorded on the request's app, where `renderElements` reads
// them.

export interface RequestPage<Header> {
  /** Oldest first. Null is a call for no header. */
  readonly calls: { options: Header | null }[];
  /** From the plugin's options. */
  readonly header?: unknown;
  readonly router?: object;
  readonly views?: { header?: unknown };
}

/** The symbol is registered, because a server's bundle and its dependencies may each have a copy of the library. */
const KEY = Symbol.for('vue-element-bridge.request-page');

export const startRequestPage = (app: object, options?: object): void =>
  void Object.assign(app, { [KEY]: { ...options, calls: [] } });

export const requestPageOf = <Header>(app: object | undefined): RequestPage<Header> | undefined =>
  app && Reflect.get(app, KEY);
