import { isServer } from '../../src/common/page.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { connectionEvents } from '../connection-events.js';
import { warningIfUnclosed } from '../unclosed.js';
import { publishHeaderSpace } from './space.js';
import type { HeaderEvents, HeaderProps } from './types.js';
import Header from './Header.vue';

export const headerElement: BuiltIn<'header', HeaderProps, HeaderEvents> = {
  name: 'header',
  component: Header,
  overlays: (tag) => tag,
  features: () => [
    slots,
    connectionEvents(),
    warningIfUnclosed('main, script, article, section, footer, p'),
    // The offset is set to 0 at once, so that the page's `calc()` works before there is a header.
    { define: () => isServer() || publishHeaderSpace() },
  ],
};
