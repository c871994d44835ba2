import { onePerPage } from './page-state.js';

/** Every word that the built-in elements say by themselves. */
export interface Labels {
  ok: string;
  cancel: string;
  close: string;
  back: string;
  loading: string;
  notifications: string;
}

interface Settings {
  prefix: string;
  labels: Labels;
  /** Called after each `configure`. */
  readonly listeners: Set<() => void>;
}

export const settings = (): Settings =>
  onePerPage('settings', () => ({
    prefix: 'app',
    labels: {
      ok: 'OK',
      cancel: 'Cancel',
      close: 'Close',
      back: 'Back',
      loading: 'Loading',
      notifications: 'Notifications',
    },
    listeners: new Set(),
  }));
