import { settings } from '../common/settings.js';
import { attributeOf, type FoundTag } from './find-tags.js';

export const headerTag = (): string => `${settings().prefix}-header`;

/** Makes the back button of a header a link if it has an address, so that it works before any script runs. */
export function makeBackButtonLink(header: FoundTag): void {
  const href =
    (header.values?.backHref ?? attributeOf(header, 'back-href')) ||
    (header.values?.backFallback ?? attributeOf(header, 'back-fallback'));
  if (href) header.values = { ...header.values, isStatic: true };
}
