import type { Feature } from '../../src/wrap/feature.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { connectionEvents } from '../connection-events.js';
import { warningIfUnclosed } from '../unclosed.js';
import Dialog from './Dialog.vue';
import type { DialogEvents, DialogProps } from './types.js';

/** Tells other copies of the library that this is not the first release's element. */
const servesChoices: Feature = {
  define: ({ prototype }) => Object.assign(prototype.constructor, { servesChoices: true }),
};

export const dialogElement: BuiltIn<'dialog', DialogProps, DialogEvents> = {
  name: 'dialog',
  component: Dialog,
  features: () => [slots, connectionEvents(), warningIfUnclosed(), servesChoices],
};
