import type { Content } from '../../common/content.js';
import { describe, readMessage, refuse, warnOnce } from '../../common/errors.js';
import { check, type WithKitBehaviour } from '../../common/options.js';
import { CONTENT, isContent } from '../content.js';
import { TOAST_RULES, type ToastBehaviour, type ToastOptions, type ToastPatch } from './options.js';

const MAX_TEXT_LENGTH = 10_000;

export interface ToastState extends ToastOptions, WithKitBehaviour<ToastBehaviour> {
  message?: Content;
}

/** Checks a call or an update. A message that has nothing to show is left out, with a warning. */
export function checkToast(
  options: (ToastPatch & ToastOptions) | undefined,
  ...given: [message?: unknown]
): ToastState {
  const { message: patched, ...state } = check('toast()', options, {
    ...TOAST_RULES,
    message: ['', () => true],
  });
  if (state.title) state.title = cut(String(state.title));
  if (!given.length && patched === undefined) return state;

  const message = readMessage(given.length ? given[0] : patched);
  if (message == null || (typeof message === 'string' && !message.trim())) {
    warnOnce('toast(): the message is empty, so nothing is shown');
    return state;
  }
  if (!isContent(message))
    refuse(`toast(): the message must be an Error, ${CONTENT[0]}; got ${describe(message)}`);
  return { ...state, message: typeof message === 'string' ? cut(message) : message };
}

function cut(text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text;
  warnOnce(`toast(): text is cut at ${MAX_TEXT_LENGTH} characters`);
  return text.slice(0, MAX_TEXT_LENGTH).replace(/[\ud800-\udbff]$/, '');
}
