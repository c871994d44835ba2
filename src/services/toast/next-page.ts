// Toasts that wait in `sessionStorage` for the next page. docs/toasts.md describes the format.
import { refuse } from '../../common/errors.js';
import { readNextPageStorage, writeNextPageStorage } from '../../common/next-page-storage.js';
import { isText } from '../../common/options.js';
import { sharedStateOf } from '../../common/page-state.js';
import { pageWindow, sameOriginWindow } from '../../common/page.js';
import type { Dictionary } from '../../common/types.js';
import { checkToast, type ToastState } from './message.js';

const VERSION = 1;
const LIFETIME_MS = 60_000;

interface Entry {
  /** A random id. */
  readonly key: string;
  /** From `Date.now()`. */
  readonly savedAt: number;
  readonly toast: ToastState;
}

const SAVED_HERE = 'saved for next page';

/** The keys of the entries that the page in `win` has saved. */
const keysSavedIn = (win: object): Set<string> =>
  (sharedStateOf(win)[SAVED_HERE] ??= new Set()) as Set<string>;

/** `win` and the frames in it, as far as they have our origin. */
const windowsIn = (win: Window): Window[] => [
  ...(sameOriginWindow(win) ? [win] : []),
  ...Array.from({ length: win.length }, (_, index) => windowsIn(win[index]!)).flat(),
];

export function checkForNextPage({
  message = '',
  icon = '',
  action,
  props = {},
  type,
  duration,
}: ToastState): void {
  if (type === 'loading' && !duration)
    refuse('toast(): nothing on the next page could end a loading toast; give it a "duration"');
  const isPlain = (value: unknown): boolean => isText(value) || typeof value === 'boolean';
  const storable = {
    action: !action,
    message: isText(message),
    icon: isText(icon),
    props: Object.values(props).every(isPlain),
  };
  const [name] = Object.entries(storable).find(([, isStorable]) => !isStorable) ?? [];
  if (name) refuse(`toast(): a "nextPage" toast takes text only, and its "${name}" cannot be stored`);
}

function readEntries(): Entry[] {
  const { version, toasts } = Object(readNextPageStorage()) as Dictionary;
  return version === VERSION && Array.isArray(toasts) ? toasts.filter(isFresh) : [];
}

function isFresh(entry: Partial<Entry> | null): boolean {
  const age = typeof entry?.savedAt === 'number' ? Date.now() - entry.savedAt : NaN;
  return age >= 0 && age <= LIFETIME_MS;
}

const writeEntries = (toasts: Entry[]): boolean =>
  writeNextPageStorage(toasts.length ? { version: VERSION, toasts } : undefined);

/** Returns false if storage failed. The caller then shows the toast now. */
export function saveForNextPage(state: ToastState): boolean {
  const key = Math.random().toString(36).slice(2);
  keysSavedIn(pageWindow()).add(key);
  // JSON has no Infinity, and a duration of 0 means the same.
  const toast = state.duration === Infinity ? { ...state, duration: 0 } : state;
  return writeEntries([...readEntries(), { key, savedAt: Date.now(), toast }]);
}

/** Removes and returns the toasts whose page has gone. Another app or frame that starts on the same page leaves them. */
export function takeSavedToasts(): ToastState[] {
  const entries = readEntries();
  const windows = entries.length ? windowsIn(pageWindow().top!) : [];
  const waiting = entries.filter(({ key }) => windows.some((win) => keysSavedIn(win).has(key)));
  writeEntries(waiting);
  return entries.filter((entry) => !waiting.includes(entry)).flatMap(({ toast }) => checkSaved(toast) ?? []);
}

/**
 * Returns undefined for a stored toast that is invalid. No caller could handle an error here, so the toast is dropped.
 */
function checkSaved(saved: ToastState): ToastState | undefined {
  try {
    const { message, nextPage: _nextPage, ...options } = saved;
    if (!isText(message) || !String(message).trim()) return undefined;
    const state = checkToast(options, message);
    checkForNextPage(state);
    return state;
  } catch {
    return undefined;
  }
}

/** A page that comes back from the back-forward cache is the next page, also for what it has saved itself. */
export const forgetSavedHere = (): void => keysSavedIn(pageWindow()).clear();
