// What `renderElements` leaves in the page for the header service to take over.
import { findAllInPage } from '../../src/dom/query/tree.js';

/** On a header that the server has added to the body, and on the `<style>` that keeps room for it. */
export const ADDED_BY_SERVER = 'data-bridge-added';

/** On an element in the header, with a `ServerHeader` as JSON. It holds the app's own view, if there is one. */
export const SERVER_HEADER = 'data-bridge-header';

export interface ServerHeader {
  /** What `setHeader` takes, as far as JSON can hold it. */
  readonly options: object | null;
  /** 0 from the `header` option, 1 from the route, and 2 from a call. */
  readonly rank: number;
}

/**
 * Reads the server's header and removes its element, because the page's framework is about to hydrate the header's
 * children.
 */
export function takeServerHeader(): ServerHeader | undefined {
  const [holder] = findAllInPage(`[${SERVER_HEADER}]`);
  holder?.remove();
  return holder && JSON.parse(holder.getAttribute(SERVER_HEADER)!);
}
