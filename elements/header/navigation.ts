import { attempt, warnOnce } from '../../src/common/errors.js';
import { isNode } from '../../src/common/options.js';
import { pageWindow } from '../../src/common/page.js';
import { isSafeUrl } from '../../src/common/urls.js';
import { hasEarlierEntry } from '../../src/dom/page/history.js';
import { matches } from '../../src/dom/query/tree.js';
import type { HeaderAction, HeaderProps } from './types.js';

/** Fires `navigate` for `href`. Returns false if a router has cancelled the event to follow the link itself. */
function isLeftToBrowser(header: HTMLElement, href: string, replaces = false): boolean {
  const event = new CustomEvent('navigate', {
    detail: { href },
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  return header.dispatchEvent(Object.assign(event, { replaces }));
}

export function goBack(header: HTMLElement, { backHref, backFallback }: HeaderProps): void {
  const { history, location } = pageWindow();
  const href = backHref || (backFallback && !hasEarlierEntry() ? backFallback : undefined);
  if (!href) return history.back();
  if (!isSafeUrl(href))
    return warnOnce(
      `${backHref ? 'back-href' : 'back-fallback'} must be a page to go to; a script URL is refused`,
    );
  // The fallback takes the place of this page, or going back from there would return to it.
  if (isLeftToBrowser(header, href, !backHref)) location[backHref ? 'assign' : 'replace'](href);
}

/** For a click anywhere in the header. It acts on the links of `actions`, also where the user's view has drawn them. */
export function offerLinkToRouter(
  header: HTMLElement,
  event: MouseEvent,
  actions: HeaderAction[] = [],
): void {
  if (
    event.defaultPrevented ||
    event.button ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey
  )
    return;
  const link = event
    .composedPath()
    .find((node): node is Element => isNode(node) && matches(node, 'a[href]:not([target], [download])'));
  const href = link?.getAttribute('href');
  if (href && actions.some((action) => action.href === href) && !isLeftToBrowser(header, href))
    event.preventDefault();
}

/** The attributes of an action's `<a>` or `<button>`. */
export function attributesOf({ href, disabled }: HeaderAction): object {
  if (!href) return { type: 'button', disabled };
  return disabled || !isSafeUrl(href) ? { role: 'link', 'aria-disabled': true } : { href };
}

export const runAction = (action: HeaderAction): unknown =>
  action.disabled || attempt(() => action.onClick?.());
