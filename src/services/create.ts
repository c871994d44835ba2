import { subscribe } from '../common/callbacks.js';
import { onCloseAll } from '../common/close-all.js';
import { describe, refuse } from '../common/errors.js';
import { isCustomTag } from '../common/names.js';
import { onePerPage } from '../common/page-state.js';
import { isServer } from '../common/page.js';
import { appBody, pageBody } from '../dom/page/body.js';
import { checkCreate, CreatedElement, type CreateOptions } from './created-element.js';
import { closedHandle, type Handle } from './handle.js';

/** The handles that `single` may reuse. */
const listed = (): Set<Handle<CreateOptions, unknown>> => onePerPage('created', () => new Set());

/**
 * Shows any custom element. Its `close` event removes it, and `closed` gives that event's `detail`.
 * @example const day = await create('day-picker', { props: { min } }).closed;
 */
export function create<Result = unknown>(
  tag: string,
  options?: CreateOptions,
): Handle<CreateOptions, Result | undefined> {
  if (!isCustomTag(tag))
    refuse(`create(): the tag must be a custom element's name, such as "user-card"; got ${describe(tag)}`);
  const checked = checkCreate(options);
  if (isServer()) return closedHandle(undefined);

  const live =
    checked.single &&
    [...listed()].findLast(
      ({ element }) => element?.localName === tag && (element.isConnected || !pageBody()),
    );
  if (live) {
    live.update(checked);
    return live as Handle<CreateOptions, Result>;
  }
  const created = new CreatedElement<Result>(tag, checked, appBody);
  const { handle } = created;
  if (!created.hasEnded) created.cleanups = [subscribe(listed(), handle), onCloseAll(handle.close)];
  return handle;
}
