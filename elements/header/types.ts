import type { Content } from '../../src/common/content.js';

export interface HeaderAction {
  label: string;
  /** Shows alone, with the label as its accessible name. */
  icon?: Content;
  disabled?: boolean;
  /** Makes it a link. */
  href?: string;
  onClick?(): unknown;
}

export interface HeaderProps {
  /** The page's heading. It raises no tooltip. */
  title?: string;
  /** A second, smaller line. */
  subtitle?: string;
  /** Shows the back button. */
  back?: boolean;
  /** Shows the back button, and sends it here instead of back in history. Script URLs are refused. */
  backHref?: string;
  /** Shows the back button, and sends it here when this site has no earlier entry in history. */
  backFallback?: string;
  /** Shows beside the back arrow. */
  backLabel?: string;
  /** Puts the title in the middle of the bar. */
  centered?: boolean;
  /** Lets the header scroll away with the page. */
  noSticky?: boolean;
  /** @internal */
  actions?: HeaderAction[];
  /** @internal */
  hasView?: boolean;
  /** @internal */
  isStatic?: boolean;
}

export interface HeaderEvents {
  back: [];
  navigate: [detail: { href: string }];
}

/** `replaces` says that the new page takes the place of this one in history. */
export type HeaderNavigation = CustomEvent<{ href: string }> & { readonly replaces?: boolean };
