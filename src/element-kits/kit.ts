import { soon } from '../common/callbacks.js';
import type { Content } from '../common/content.js';
import { isDevelopment } from '../common/development.js';
import { warnOnce } from '../common/errors.js';
import { isNode, isOptions } from '../common/options.js';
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

/** What the app gave the kit's own plugin, or its config provider. */
export interface KitConfig {
  /** One of the kit's language packs. */
  locale?: object;
  /** The kit's translate function. */
  i18n?(path: string, options?: unknown): unknown;
  /** Where the kit's layers start. @default 2000 */
  zIndex?: number;
  /** Element Plus's defaults for messages. */
  message?: object;
}

/** Our services, and all that differs between Element UI and Element Plus. */
export interface Kit extends Pick<Dialogs, 'alert' | 'confirm' | 'prompt'> {
  readonly toast: Toast;
  readonly loading: Loading;
  readonly isPlus: boolean;
  /** Those of the kit's default language. */
  readonly words: Record<Word, string>;
  config(): KitConfig;
  /** A vnode or a function as content. Element Plus's callers may give an app's context. */
  draw(content: object, context?: object | null): Content;
  iconOf(options: { icon?: unknown; iconClass?: string }): Content | undefined;
}

/** Our own options, which may have more keys in a literal, or a value of one of the kits' own option types. */
export type LooseOptions<Options> = (Options & Dictionary) | object;

export function word({ config, words }: Kit, name: Word): string {
  const { i18n, locale } = config();
  const path = `el.messagebox.${name}`;
  const translated = i18n?.(path);
  if (translated && translated !== path) return String(translated);
  return (locale as { el?: { messagebox?: Dictionary<string> } })?.el?.messagebox?.[name] ?? words[name];
}

/**
 * Their calls take a message in place of the options, and never throw.
 * What is undefined is left out, so that a default shows through.
 */
export function readKitOptions<Options extends object>(given: unknown): Options {
  const isMessage = !isOptions(given) || isVueContent(given);
  const entries = Object.entries(isMessage ? { message: given } : given);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

/** Turns any value into text, as `{{ value }}` would. */
export const toDisplayText = (value: unknown): string =>
  value == null ? '' : Array.isArray(value) || isOptions(value) ? JSON.stringify(value) : String(value);

/** `names` change the kit's behaviour and have no effect here. */
export function warnOfIgnored(call: string, options: object, names: string[]): void {
  for (const name of names.filter((each) => (options as Dictionary)[each] && isDevelopment()))
    warnOnce(`${call}: "${name}" has no effect here; see docs/from-element.md`);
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
  const text = toDisplayText(message);
  return isHtml && !isServer() ? Object.assign(createElement('div'), { innerHTML: text }) : text;
}

/** Calls `use` with each new element that `find` returns, now or later. The clean-up stops it. */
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
