import { supportedOptions } from '../../common/older-copies/abilities.js';
import { isServer } from '../../common/page.js';
import { closedHandle, type Handle } from '../handle.js';
import { sharedService } from '../sub-apps/shared-service.js';
import { ownerOfCall } from '../sub-apps/sub-app-owner.js';
import { translateUpdates, withDrawable, type Caller } from '../vue-content.js';
import { Header } from './header.js';
import { checkHeader, type HeaderInput, type HeaderOptions } from './options.js';

export type SetHeader = (options: HeaderInput) => Handle<HeaderOptions, void>;

export function headerFor(caller: Caller): SetHeader {
  const header = (): Header => sharedService('header', () => new Header());

  function served(options: HeaderOptions): HeaderOptions {
    // An update has yet to be checked.
    if (!Array.isArray(options?.actions)) return supportedOptions('setHeader', header(), options);
    const actions = options.actions.map((action) =>
      supportedOptions('setHeader', header(), withDrawable(caller, action, 'icon')),
    );
    return supportedOptions('setHeader', header(), { ...options, actions });
  }

  return (input) => {
    const options = checkHeader(input);
    const owner = ownerOfCall(caller.owner);
    if (isServer() || owner?.state === 'gone') return closedHandle(undefined);
    return translateUpdates(header().set(options && served(options), owner), served);
  };
}
