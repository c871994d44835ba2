import { pageWindow } from './page.js';

const KEY = 'vue-element-bridge:next-page';

/** Returns undefined if nothing is stored, if the stored text is not JSON, or if the user has blocked storage. */
export function readNextPageStorage(): unknown {
  try {
    return JSON.parse(pageWindow().sessionStorage.getItem(KEY)!) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores `value`, or removes the entry for undefined. Returns false if storage is blocked or full. */
export function writeNextPageStorage(value: object | undefined): boolean {
  try {
    const { sessionStorage } = pageWindow();
    if (value) sessionStorage.setItem(KEY, JSON.stringify(value));
    else sessionStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}
