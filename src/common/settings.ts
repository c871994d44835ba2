import { runAll } from './callbacks.js';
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

const defaults = (): Omit<Settings, 'listeners'> => ({
  prefix: 'app',
  labels: {
    ok: 'OK',
    cancel: 'Cancel',
    close: 'Close',
    back: 'Back',
    loading: 'Loading',
    notifications: 'Notifications',
  },
});

export const settings = (): Settings =>
  onePerPage('settings', () => ({ ...defaults(), listeners: new Set() }));

/** What `configure` has set for toasts. */
export const toastSettings = (): object => onePerPage('toast defaults', () => ({}));

export function resetSettings(): void {
  Object.assign(settings(), defaults());
  for (const name of Object.keys(toastSettings())) Reflect.deleteProperty(toastSettings(), name);
  runAll(settings().listeners);
}
