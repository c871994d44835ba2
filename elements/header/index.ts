import { isServer } from '../../src/common/page.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { connectionEvents } from '../connection-events.js';
import { warningIfUnclosed } from '../unclosed.js';
import { publishRoom } from './room.js';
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
    // So that the page can subtract the offset before it has a header.
    { define: () => isServer() || publishRoom() },
  ],
};
