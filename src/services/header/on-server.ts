import type { Owner } from '../../common/owner.js';
import { requestPageOf } from '../../common/request-page.js';
import { closedHandle, type Handle } from '../handle.js';
import { checkHeader, type HeaderOptions } from './options.js';

/** Notes a component's call for the HTML of its request. A call with no component belongs to no request. */
export function noteServerCall(
  options: HeaderOptions | null,
  owner: Owner | undefined,
): Handle<HeaderOptions, void> {
  const { appContext } = (owner?.component ?? {}) as { appContext?: { app: object } };
  const calls = requestPageOf<HeaderOptions>(appContext?.app)?.calls ?? [];
  const call = { options };
  calls.push(call);
  return {
    ...closedHandle(undefined),
    update: (patch) => void (call.options = { ...call.options, ...checkHeader(patch) }),
    close: () => void (calls.includes(call) && calls.splice(calls.indexOf(call), 1)),
  };
}
