import type { Owner } from '../../common/owner.js';
import { isServer, onePerPage } from '../../common/page-state.js';
import { closedHandle, type Handle } from '../handle.js';
import { Header } from './header.js';
import { checkHeader, type HeaderInput, type HeaderOptions } from './options.js';

export type SetHeader = (options: HeaderInput) => Handle<HeaderOptions, void>;

export const headerFor =
  (owner?: Owner): SetHeader =>
  (input) => {
    const options = checkHeader(input);
    if (isServer() || owner?.state === 'gone') return closedHandle(undefined);
    return onePerPage('header', () => new Header()).set(options, owner);
  };

/** Sets the page's one header, replacing the last call's options. Null removes or hides it. */
export const setHeader: SetHeader = /* @__PURE__ */ headerFor();
