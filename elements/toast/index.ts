import { slots } from '../../src/wrap/features/slots.js';
import type { BuiltIn } from '../built-in.js';
import { limits, oneOfWords } from '../limits.js';
import { connectionEvents } from '../connection-events.js';
import { warningIfUnclosed } from '../unclosed.js';
import Toast from './Toast.vue';
import { TOAST_TYPES, type ToastEvents, type ToastProps } from './types.js';

export const toastElement: BuiltIn<'toast', ToastProps, ToastEvents> = {
  name: 'toast',
  component: Toast,
  features: () => [slots, connectionEvents(), warningIfUnclosed(), limits({ type: oneOfWords(TOAST_TYPES) })],
};
