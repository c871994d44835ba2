import { isServer, onePerPage } from '../../common/page-state.js';
import { closedHandle, type Handle } from '../handle.js';
import { servedBy } from '../../common/older-copies.js';
import { translateUpdates, withDrawable, type Caller } from '../vue-content.js';
import { Header } from './header.js';
import { checkHeader, NEWER_OPTIONS, type HeaderInput, type HeaderOptions } from './options.js';

export type SetHeader = (options: HeaderInput) => Handle<HeaderOptions, void>;

export function headerFor(caller: Caller): SetHeader {
  const header = (): Header => onePerPage('header', () => new Header());

  function served(options: HeaderOptions): HeaderOptions {
    // An update has yet to be checked.
    if (!Array.isArray(options?.actions)) return servedBy(header(), 'setHeader()', options, NEWER_OPTIONS);
    const actions = options.actions.map((action) =>
      servedBy(header(), 'setHeader()', withDrawable(caller, action, 'icon'), NEWER_OPTIONS),
    );
    return servedBy(header(), 'setHeader()', { ...options, actions }, NEWER_OPTIONS);
  }

  return (input) => {
    const options = checkHeader(input);
    if (isServer() || caller.owner?.state === 'gone') return closedHandle(undefined);
    return translateUpdates(header().set(options && served(options), caller.owner), served);
  };
}
