import type { HeaderAction } from '../../../elements/header/types.js';
import { isSafeUrl } from '../../common/urls.js';
import { BUTTON, CALLBACK, check, FLAG, isText, TEXT, type Rules } from '../../common/options.js';

export interface HeaderOptions {
  title?: string | number;
  subtitle?: string | number;
  /** Shows the back button. */
  back?: boolean;
  /** Shows the back button, and sends it here instead of back in history. */
  backHref?: string;
  /** Shows the back button, and runs in place of its default. */
  onBack?(): unknown;
  actions?: HeaderAction[];
  /** Also sets `document.title`. */
  documentTitle?: boolean;
}

/** A title, options, or null for no header. */
export type HeaderInput = string | number | HeaderOptions | null;

const RULES: Rules<HeaderOptions> = {
  title: TEXT,
  subtitle: TEXT,
  back: FLAG,
  backHref: ['a URL that runs no script', (value) => typeof value === 'string' && isSafeUrl(value)],
  onBack: CALLBACK,
  actions: [`an array of ${BUTTON[0]}`, (value) => Array.isArray(value) && value.every(BUTTON[1])],
  documentTitle: FLAG,
};

export function checkHeader(input: HeaderInput): HeaderOptions | null {
  if (input === null) return null;
  const options = check('setHeader()', isText(input) ? { title: input } : input, RULES);
  // Copied, since they may be reactive state of a Vue that is not the header's.
  if (options.actions) options.actions = options.actions.map((action) => ({ ...action }));
  return options;
}
