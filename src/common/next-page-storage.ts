import { pageWindow } from './page.js';

const KEY = 'vue-element-bridge:next-page';

/** Undefined where nothing is stored, where that is no JSON, and where the user has blocked storage. */
export function readNextPageStorage(): unknown {
  try {
    return JSON.parse(pageWindow().sessionStorage.getItem(KEY)!) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined empties it. Returns false where storage is blocked or full. */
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
