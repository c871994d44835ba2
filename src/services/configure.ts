import { runAll } from '../common/callbacks.js';
import { isCustomTag } from '../common/names.js';
import { check, isOptions, OBJECT, type Rule, type Rules } from '../common/options.js';
import { sameOriginWindow } from '../common/page.js';
import { apiOf, shellWindow } from '../common/serving-window.js';
import { settings, type Translate } from '../common/settings.js';
import type { Labels } from '../common/translations.js';
import { DEFAULTS_RULES, toastDefaults, type ToastDefaults } from './toast/options.js';

export interface Configuration {
  /** What the built-in tags start with. `app` by default. */
  prefix?: string;
  /** The language of the built-in words, in place of `<html lang>`. Null goes back to that. */
  locale?: string | null;
  /** These win over the language. A function may return nothing to leave a word alone. */
  labels?: Partial<Labels> | Translate;
  toast?: ToastDefaults;
  /** In a same-origin frame: the window whose copy of the library shows this frame's calls. Null undoes it. */
  page?: Window | null;
}

export const CONFIGURATION_RULES: Rules<Configuration> = {
  prefix: [
    'lower-case, and start with a letter',
    (value) => typeof value === 'string' && isCustomTag(`${value}-header`),
  ],
  locale: [
    'a language tag, such as zh-CN',
    (value) => typeof value === 'string' && /^[a-z]{2,3}([-_]\w+)*$/i.test(value),
  ],
  labels: ['an object or a function', (value) => isOptions(value) || typeof value === 'function'],
  toast: OBJECT,
  page: ['a window, such as parent or top', (value) => Object(value).window === value],
};

const WORD: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== ''];

/** Changes the settings that it is given, for every copy of the library on the page. */
export function configure(options: Configuration): void {
  const current = settings();
  const checked = check('configure()', options, CONFIGURATION_RULES);
  const { prefix = current.prefix, labels, toast } = checked;
  const translate = typeof labels === 'function' ? labels : undefined;
  const wordRules = Object.fromEntries(
    Object.keys(current.labels).map((name) => [name, WORD]),
  ) as Rules<Labels>;
  const given = check('configure({ labels })', translate ? {} : (labels as Partial<Labels>), wordRules);
  const words = Object.fromEntries(Object.entries(given).filter(([, word]) => word));

  Object.assign(toastDefaults(), check('configure({ toast })', toast, DEFAULTS_RULES));
  current.prefix = prefix;
  if (options?.locale !== undefined) current.locale = checked.locale ?? undefined;
  if (options?.page !== undefined)
    current.page = checked.page ? (sameOriginWindow(checked.page) ?? checked.page) : undefined;
  if (labels) current.translate = translate;
  current.labels = { ...current.labels, ...words };
  current.givenLabels = [...new Set([...(current.givenLabels ?? []), ...Object.keys(words)])];
  runAll(current.listeners);
  // A sub-app shares the shell's settings, whichever kind of sandbox it runs in.
  const { page: _page, ...shared } = options ?? {};
  apiOf(shellWindow())?.configure(shared);
}
