import { runAll } from './callbacks.js';
import { attempt } from './errors.js';
import { isLabelChanged } from './older-copies/abilities.js';
import { onePerPage } from './page-state.js';
import { isServer, pageDocument } from './page.js';
import { labelsIn, type Labels } from './translations.js';

/** Returns the text for a label, or nothing to keep the default text. */
export type Translate = (name: keyof Labels) => string | null | undefined | void;

interface Settings {
  prefix: string;
  /** English, with what has been configured over it. */
  labels: Labels;
  /** The names that have been configured, even if to the English word. */
  givenLabels?: string[];
  translate?: Translate;
  locale?: string;
  /** The window that shows the calls of this one. */
  page?: Window;
  /** Called after each `configure`. */
  readonly listeners: Set<() => void>;
}

const defaults = (): Omit<Settings, 'listeners'> => ({
  prefix: 'app',
  labels: labelsIn('en'),
  givenLabels: undefined,
  translate: undefined,
  locale: undefined,
  page: undefined,
});

export const settings = (): Settings =>
  onePerPage('settings', () => ({ ...defaults(), listeners: new Set() }));

/** The text of a built-in label: from `configure`, or else in the page's language. */
export function label(
  name: keyof Labels,
  pageLanguage: string = isServer() ? '' : pageDocument().documentElement.lang,
): string {
  const { labels, givenLabels, translate, locale } = settings();
  const translated = translate && attempt(() => translate(name));
  if (translated && typeof translated === 'string') return translated;
  if (givenLabels?.includes(name) || isLabelChanged(labels, name)) return labels[name];
  return labelsIn(locale ?? pageLanguage ?? '')[name];
}

/** What `configure` has set for toasts. */
export const toastSettings = (): object => onePerPage('toast defaults', () => ({}));

export function resetSettings(): void {
  Object.assign(settings(), defaults());
  for (const name of Object.keys(toastSettings())) Reflect.deleteProperty(toastSettings(), name);
  runAll(settings().listeners);
}
