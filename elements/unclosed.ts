import { warnOnce } from '../src/common/errors.js';
import { pageDocument } from '../src/common/page.js';
import { isManaged } from '../src/dom/lifecycle/snapshots.js';
import { pageBody } from '../src/dom/page/body.js';
import { fromPrototype } from '../src/dom/query/from-prototype.js';
import { isElement, matches } from '../src/dom/query/tree.js';
import type { Controller, Feature } from '../src/wrap/feature.js';

/**
 * HTML ignores the slash in `<app-header />`, so everything after the tag becomes its child. This warns when the
 * children look like that. `foreign` selects children that this element should never have.
 */
export function warningIfUnclosed(foreign = 'main, script'): Feature {
  const controller: Controller = { hostConnected: ({ element }) => warnIfUnclosed(element, foreign) };
  return { attach: () => controller };
}

function warnIfUnclosed(element: HTMLElement, foreign: string): void {
  if (isManaged(element)) return;
  const isParsing = pageDocument().readyState === 'loading';
  const isFromPageSource = pageDocument().readyState !== 'complete';

  function check(): void {
    const children = [...element.children].filter((child) => !fromPrototype(child).slot);
    if (!children.length || isFollowed(element)) return;
    // The line break at the end of the file would follow an element that was closed.
    const endsFile =
      isFromPageSource &&
      element.parentNode === pageBody() &&
      /\n\s*$/.test(element.lastChild!.nodeValue ?? '');
    if (!endsFile && !children.some((child) => matches(child, foreign))) return;
    const tag = element.localName;
    warnOnce(
      `<${tag}> seems to hold the rest of the page. HTML has no self-closing custom tags: write <${tag}></${tag}>, not <${tag} />`,
    );
  }

  if (isParsing) pageDocument().addEventListener('DOMContentLoaded', check, { once: true });
  else check();
}

/** Whether the page has any node after `element`. Elements that our calls have added do not count. */
function isFollowed(element: Element): boolean {
  let next = element.nextSibling;
  while (next && isElement(next) && isManaged(next)) next = next.nextSibling;
  return !!next;
}
