import { DIALOG_ABILITIES } from '../../src/common/older-copies/abilities.js';
import type { Feature } from '../../src/wrap/feature.js';
import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { connectionEvents } from '../connection-events.js';
import { warningIfUnclosed } from '../unclosed.js';
import type { DialogEvents, DialogProps } from './types.js';
import Dialog from './Dialog.vue';

const abilities: Feature = {
  define: ({ prototype }) => Object.assign(prototype.constructor, DIALOG_ABILITIES),
};

export const dialogElement: BuiltIn<'dialog', DialogProps, DialogEvents> = {
  name: 'dialog',
  component: Dialog,
  overlays: (tag) => `${tag}::part(dialog)`,
  features: () => [slots, connectionEvents(), warningIfUnclosed(), abilities],
};
