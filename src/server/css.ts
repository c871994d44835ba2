import { tokensOf, withImportsFirst } from '../common/css-text.js';
import { memo } from '../common/memo.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { adaptSelector, NEEDS_ADAPTING } from '../wrap/features/styles/selectors.js';
import { styleSourcesOf } from '../wrap/features/styles/sources.js';

function adaptSelectors(css: string, lightTag: string | undefined): string {
  let [done, pending] = ['', ''];
  for (const token of tokensOf(css)) {
    if (token.startsWith('/*')) continue;
    if (token === '{' && !pending.trimStart().startsWith('@'))
      pending = adaptSelector(pending.trim().replace(/\s+/g, ' '), lightTag);
    pending += token;
    if (/^[{};]$/.test(token)) [done, pending] = [done + pending, ''];
  }
  return done + pending;
}

/** Adapts `css` for use inside an element. `lightTag` is given for an element with no shadow root. */
function adaptedCss(css: string, lightTag: string | undefined): string {
  const text = lightTag || NEEDS_ADAPTING.test(css) ? adaptSelectors(css, lightTag) : css;
  // Escape `<`, so that the CSS cannot end its `<style>` element. CSS reads `\3c` as the same character.
  return text.replace(/<(?=\/|!--)/g, '\\3c ');
}

const adapted = new WeakMap<ElementDefinition, Map<string, string>>();

/** The CSS of an element that has rendered these components. */
export function cssOf(definition: ElementDefinition, tag: string, components: object[]): string {
  const cache = memo(adapted, definition, () => new Map<string, string>());
  const sources = [...new Set(styleSourcesOf(definition, components))].filter(
    (source) => typeof source === 'string',
  );
  const adapt = (css: string): string =>
    memo(cache, css, () => adaptedCss(css, definition.isLight ? tag : undefined));
  // In the browser each is a sheet of its own, and here they are one.
  return withImportsFirst(sources.map(adapt).join('\n'));
}
