import { soon } from '../common/callbacks.js';
import type { Content } from '../common/content.js';
import { describe, refuse } from '../common/errors.js';
import { isNode, isOptions, isText } from '../common/options.js';
import { isServer, pageDocument } from '../common/page.js';
import type { Dictionary } from '../common/types.js';
import { CONNECTED } from '../dom/lifecycle/connection.js';
import { listen } from '../dom/listen.js';
import { createElement } from '../dom/page/create-element.js';
import type { Dialogs } from '../services/dialogs/index.js';
import type { Loading } from '../services/loading/index.js';
import type { Toast } from '../services/toast/index.js';
import { isVueContent } from '../services/vue-content.js';

export type Word = 'confirm' | 'cancel' | 'error';

export interface LocaleOptions {
  /** One of the kit's language packs. */
  locale?: object;
  /** The kit's translate function. */
  i18n?(path: string, options?: unknown): unknown;
}

/** Our services, and all that differs between Element UI and Element Plus. */
export interface Kit extends Pick<Dialogs, 'alert' | 'confirm' | 'prompt'> {
  readonly toast: Toast;
  readonly loading: Loading;
  readonly isPlus: boolean;
  /** Those of the kit's default language. */
  readonly words: Record<Word, string>;
  /** What the plugin was given. */
  language: LocaleOptions;
  /** A vnode or a function as content. Element Plus's callers may give an app's context. */
  draw(content: object, context?: object | null): Content;
  iconOf(options: { icon?: unknown; iconClass?: string }): Content | undefined;
}

export type ClassValue = string | boolean | readonly ClassValue[] | Dictionary;

export function word({ language: { i18n, locale }, words }: Kit, name: Word): string {
  const path = `el.messagebox.${name}`;
  const translated = i18n?.(path);
  if (translated && translated !== path) return String(translated);
  return (locale as { el?: { messagebox?: Dictionary<string> } })?.el?.messagebox?.[name] ?? words[name];
}

/**
 * Their calls take a message in place of the options. So may an `Error`, whose message is no own key.
 * What is undefined is left out, so that a default shows through.
 */
export function optionsOf<Options extends object>(call: string, given: unknown): Options {
  if (given == null) return {} as Options;
  const isMessage = isText(given) || isVueContent(given) || isNode(given) || given instanceof Error;
  if (!isMessage && !isOptions(given))
    refuse(`${call}: the options must be an object or a message; got ${describe(given)}`);
  const entries = Object.entries(isMessage ? { message: given } : (given as object));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

export function contentOf(
  kit: Kit,
  message: unknown,
  isHtml: boolean | undefined,
  context?: object | null,
): Content {
  if (isVueContent(message)) return kit.draw(message, context);
  if (message instanceof Error) return message.message;
  if (isNode(message)) return message;
  // As a Vue template would show it.
  const text = message == null ? '' : typeof message === 'object' ? JSON.stringify(message) : String(message);
  return isHtml && !isServer() ? Object.assign(createElement('div'), { innerHTML: text }) : text;
}

export function classesOf(value: ClassValue | undefined): string[] {
  if (typeof value === 'string') return value.split(/\s+/).filter(Boolean);
  if (Array.isArray(value)) return value.flatMap(classesOf);
  return Object.entries(value || {}).flatMap(([names, isOn]) => (isOn ? classesOf(names) : []));
}

/** Calls `use` with each element that `find` gives, which may come later, as a queued toast's does. Returns its end. */
export function whenShown(
  find: () => HTMLElement | null | undefined,
  use: (element: HTMLElement) => void,
): () => void {
  let last: HTMLElement | null | undefined;
  const check = (): void => {
    const element = find();
    if (element && element !== last) use((last = element));
  };
  check();
  return isServer() ? () => {} : listen(pageDocument(), CONNECTED, () => soon(check), true);
}
