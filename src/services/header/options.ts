import type { HeaderAction, HeaderProps } from '../../../elements/header/types.js';
import {
  BUTTON,
  CALLBACK,
  check,
  FLAG,
  isText,
  PROPS,
  TEXT,
  type Rule,
  type Rules,
} from '../../common/options.js';
import type { Dictionary } from '../../common/types.js';
import { isSafeUrl } from '../../common/urls.js';
import { CONTENT, textOf } from '../content.js';
import { isVueContent } from '../vue-content.js';

export interface HeaderOptions {
  title?: string | number;
  subtitle?: string | number;
  /**
   * Shows the back button.
   * @default true with `onBack`, `backHref` or `backFallback`; otherwise false
   */
  back?: boolean;
  /** Shows the back button, and sends it here instead of back in history. */
  backHref?: string;
  /** Shows the back button, and sends it here when this site has no earlier entry in history. */
  backFallback?: string;
  /** Shows the back button, and runs in place of its default. */
  onBack?(): unknown;
  /** Shows beside the back arrow. */
  backLabel?: string | number;
  /**
   * Puts the title in the middle of the bar.
   * @default false
   */
  centered?: boolean;
  /** For your own view of the header. */
  props?: Dictionary;
  actions?: HeaderAction[];
  /**
   * Also sets `document.title`.
   * @default false
   */
  documentTitle?: boolean;
}

/** A title, options, or null for no header. */
export type HeaderInput = string | number | HeaderOptions | null;

const LINK: Rule = ['a URL that runs no script', (value) => typeof value === 'string' && isSafeUrl(value)];

const ACTION_RULES: Rules<Pick<HeaderAction, 'icon' | 'disabled' | 'href'>> = {
  icon: [CONTENT[0], (value) => CONTENT[1](value) || isVueContent(value)],
  disabled: FLAG,
  href: LINK,
};

/** An action may carry keys of the app's own, such as an id. */
const checkAction = ({ icon, disabled, href, ...rest }: HeaderAction): HeaderAction => ({
  ...rest,
  ...check('setHeader({ actions })', { icon, disabled, href }, ACTION_RULES),
});

const RULES: Rules<HeaderOptions> = {
  title: TEXT,
  subtitle: TEXT,
  back: FLAG,
  backHref: LINK,
  backFallback: LINK,
  onBack: CALLBACK,
  backLabel: TEXT,
  centered: FLAG,
  props: PROPS,
  actions: [`an array of ${BUTTON[0]}`, (value) => Array.isArray(value) && value.every(BUTTON[1])],
  documentTitle: FLAG,
};

export function checkHeader(input: HeaderInput): HeaderOptions | null {
  if (input === null) return null;
  const options = check('setHeader()', isText(input) ? { title: input } : input, RULES);
  // The actions are copied, because they may be reactive state of another Vue than the header's.
  if (options.actions) options.actions = options.actions.map(checkAction);
  return options;
}

/** The props that `options` give the header element. Where one is undefined, the element's markup decides. */
export function headerPropsOf(options: HeaderOptions): HeaderProps {
  const { title, subtitle, onBack, back = onBack && true, backHref, backFallback, backLabel } = options;
  return {
    title: textOf(title),
    subtitle: textOf(subtitle),
    back,
    // With `back: false` these are emptied, because the markup's `back-href` would keep showing the button.
    backHref: back === false ? '' : backHref,
    backFallback: back === false ? '' : backFallback,
    backLabel: textOf(backLabel),
    centered: options.centered,
    actions: options.actions,
  };
}
