import { runAll } from '../common/callbacks.js';
import { isCustomTag } from '../common/names.js';
import { settings, type Labels } from '../common/settings.js';
import { check, OBJECT, type Rule, type Rules } from '../common/options.js';
import { DEFAULTS_RULES, toastDefaults, type ToastDefaults } from './toast/options.js';

export interface Configuration {
  /** What the built-in tags start with. `app` by default. */
  prefix?: string;
  labels?: Partial<Labels>;
  toast?: ToastDefaults;
}

export const CONFIGURATION_RULES: Rules<Configuration> = {
  prefix: [
    'lower-case, and start with a letter',
    (value) => typeof value === 'string' && isCustomTag(`${value}-header`),
  ],
  labels: OBJECT,
  toast: OBJECT,
};

const WORD: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== ''];

/** Changes the settings that it is given, for every copy of the library on the page. */
export function configure(options: Configuration): void {
  const current = settings();
  const { prefix = current.prefix, labels, toast } = check('configure()', options, CONFIGURATION_RULES);
  const wordRules = Object.fromEntries(
    Object.keys(current.labels).map((name) => [name, WORD]),
  ) as Rules<Labels>;
  const words = Object.entries(check('configure({ labels })', labels, wordRules)).filter(([, word]) => word);

  Object.assign(toastDefaults(), check('configure({ toast })', toast, DEFAULTS_RULES));
  current.prefix = prefix;
  current.labels = { ...current.labels, ...Object.fromEntries(words) };
  runAll(current.listeners);
}
