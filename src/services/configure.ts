import { runAll } from '../common/callbacks.js';
import { isCustomTag } from '../common/names.js';
import { check, isOptions, isText, OBJECT, type Rule, type Rules } from '../common/options.js';
import { isServer, sameOriginWindow } from '../common/page.js';
import { apiOf, shellWindow } from '../common/serving-window.js';
import { settings, type Translate } from '../common/settings.js';
import { labelsIn, type Labels } from '../common/translations.js';
import type { Cleanup } from '../common/types.js';
import { setDefaultHeader } from './header/index.js';
import { checkHeader, type HeaderInput } from './header/options.js';
import { DEFAULTS_RULES, toastDefaults, type ToastDefaults } from './toast/options.js';
import { checkViews, setViews, type PrepareView, type Views } from './views/set-views.js';
import type { Caller } from './vue-content.js';

export interface Configuration {
  /**
   * What the built-in tags start with.
   * @default 'app'
   */
  prefix?: string;
  /**
   * The language of the built-in labels. Null goes back to the default.
   * @default the `lang` of `<html>`
   */
  locale?: string | null;
  /** These override the language's texts. A function may return nothing to keep a text. */
  labels?: Partial<Labels> | Translate;
  toast?: ToastDefaults;
  /** In a same-origin frame: the window whose copy of the library shows this frame's calls. Null undoes it. */
  page?: Window | null;
  /** The header while no call and no route sets one. Null removes this default. */
  header?: HeaderInput;
  /** Your own header, toast and loader, in place of our look. */
  views?: Views;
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
  header: ['what setHeader() takes', (value) => isText(value) || isOptions(value)],
  views: OBJECT,
  page: ['a window, such as parent or top', (value) => Object(value).window === value],
};

const WORD: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== ''];

/**
 * Changes the settings that it is given, for every copy of the library on the page.
 * @example configure({ locale: 'de', toast: { position: 'top-end' } });
 */
export type Configure = (options: Configuration) => void;

export function checkConfiguration(options: Configuration): void {
  const { header, views } = check('configure()', options, CONFIGURATION_RULES);
  if (header !== undefined) checkHeader(header);
  checkViews(views);
}

export function configureFor(caller: Caller, prepareView: PrepareView): Configure {
  let removeHeader: Cleanup | undefined;
  return (options) => {
    checkConfiguration(options);
    const { header, views, ...rest } = options ?? {};
    changeSettings(rest);
    if (isServer()) return;
    if (views) setViews(views, prepareView);
    if (header === undefined) return;
    const removeEarlier = removeHeader;
    removeHeader = setDefaultHeader(caller, header);
    removeEarlier?.();
  };
}

/** Applies the options that are plain settings. */
export function changeSettings(options: Omit<Configuration, 'header' | 'views'>): void {
  const current = settings();
  const checked = check<Configuration>('configure()', options, CONFIGURATION_RULES);
  const { prefix = current.prefix, labels, toast } = checked;
  const translate = typeof labels === 'function' ? labels : undefined;
  const wordRules = Object.fromEntries(
    Object.keys(labelsIn('en')).map((name) => [name, WORD]),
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
