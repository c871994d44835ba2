// The state that the server writes into an element's markup, and that the browser reads to hydrate it.
import type { Dictionary } from '../common/types.js';

/** On the `<style>` that the server puts before an element's markup, after any of the page's. Its value is a `ServerState` as JSON. */
export const SERVER_STATE = 'data-bridge-server';

/** The props, attributes and slots that the server rendered with. */
export interface ServerState {
  /** Each as the text of its attribute. */
  readonly props: Dictionary<string>;
  /** Props that came from no attribute. */
  readonly values?: Dictionary;
  readonly attrs?: Dictionary<string>;
  readonly slots?: string[];
  /** What `useId()` started with. */
  readonly ids?: string;
  /** Part of the rendering belongs elsewhere in the page, where the server has put nothing. */
  readonly teleports?: true;
}

/** The `<style>` of server-rendered markup that has yet to be hydrated. */
export const serverStyleIn = (root: ParentNode | null | undefined): Element | undefined =>
  root?.firstChild ? [...root.children].find((child) => child.hasAttribute(SERVER_STATE)) : undefined;
