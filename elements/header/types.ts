export interface HeaderAction {
  label: string;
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
  /** Lets the header scroll away with the page. */
  noSticky?: boolean;
  /** @internal */
  actions?: HeaderAction[];
}

export interface HeaderEvents {
  back: [];
}
