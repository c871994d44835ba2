import { takeServerHeader } from '../../../elements/header/from-server.js';
import { runAll } from '../../common/callbacks.js';
import { supportedOptions } from '../../common/older-copies/abilities.js';
import { isInHiddenFrame, isServer } from '../../common/page.js';
import { isServedElsewhere } from '../../common/serving-window.js';
import type { Cleanup } from '../../common/types.js';
import { whenWindowCloses } from '../../dom/page/frame.js';
import { closedHandle, translateUpdates, type Handle } from '../handle.js';
import { sharedService } from '../sub-apps/shared-service.js';
import { ownerOfCall } from '../sub-apps/sub-app-owner.js';
import { warnIfViewIsIgnored } from '../views/view-slot.js';
import { withNodes, type Caller } from '../vue-content.js';
import { Header } from './header.js';
import { noteServerCall } from './on-server.js';
import { checkHeader, type HeaderInput, type HeaderOptions } from './options.js';

export type SetHeader = (options: HeaderInput) => Handle<HeaderOptions, void>;

const sharedHeader = (): Header => sharedService('header', () => new Header());

function supported(caller: Caller, options: HeaderOptions): HeaderOptions {
  const header = sharedHeader();
  warnIfViewIsIgnored('setHeader', 'header', header);
  // The options of an update are not checked yet, so `actions` may be anything.
  if (!Array.isArray(options?.actions)) return supportedOptions('setHeader', header, options);
  const actions = options.actions.map((action) =>
    supportedOptions('setHeader', header, withNodes(caller, action, 'icon')),
  );
  return supportedOptions('setHeader', header, { ...options, actions });
}

export const headerFor =
  (caller: Caller): SetHeader =>
  (input) => {
    const options = checkHeader(input);
    const owner = ownerOfCall(caller.owner);
    if (isServer()) return noteServerCall(options, owner);
    if (owner?.state === 'gone') return closedHandle(undefined);
    const handle = sharedHeader().set(options && supported(caller, options), owner);
    return translateUpdates(handle, (patch) => supported(caller, patch));
  };

/** Sets the header that shows while no call does, until the clean-up. Of several, the highest `rank` wins. */
function setFallback(caller: Caller, input: HeaderInput, rank: number): Cleanup | undefined {
  const options = checkHeader(input);
  const header = sharedHeader();
  if (!supportedOptions('setHeader', header, { header: true }).header) return undefined;
  const remove = header.addFallback(options && supported(caller, options), rank);
  const stopWaiting = isInHiddenFrame() || isServedElsewhere() ? whenWindowCloses(remove) : undefined;
  return () => runAll([stopWaiting, remove]);
}

/** Keeps the header that a server has rendered, until the app's own code has set it again. */
export function continueServerHeader(): void {
  const rendered = takeServerHeader();
  if (rendered)
    sharedHeader().holdServerHeader?.(rendered.options && checkHeader(rendered.options), rendered.rank);
}

export const setDefaultHeader = (caller: Caller, input: HeaderInput): Cleanup | undefined =>
  input === null ? undefined : setFallback(caller, input, 0);

export const setRouteHeader = (caller: Caller, input: HeaderInput): Cleanup | undefined =>
  setFallback(caller, input, 1);
