import { memo } from '../common/memo.js';
import { lineage } from '../vue/component.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { adaptSelector, NEEDS_ADAPTING } from '../wrap/features/styles/selectors.js';

/** A comment; a string, a URL or an escape; or one character. A server has no CSSOM to read CSS with. */
const TOKEN = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\\.|[^{};"'/\\u]+|[^]/g;

function adaptSelectors(css: string, lightTag: string | undefined): string {
  let [done, pending] = ['', ''];
  for (const token of css.match(TOKEN) ?? []) {
    if (token.startsWith('/*')) continue;
    if (token === '{' && !pending.trimStart().startsWith('@'))
      pending = adaptSelector(pending.trim().replace(/\s+/g, ' '), lightTag);
    pending += token;
    if (/^[{};]$/.test(token)) [done, pending] = [done + pending, ''];
  }
  return done + pending;
}

/** `css` as it has to be in an element. With a `lightTag`, there is no shadow root. */
function adaptedCss(css: string, lightTag: string | undefined): string {
  const text = lightTag || NEEDS_ADAPTING.test(css) ? adaptSelectors(css, lightTag) : css;
  // `\3c` is `<` to CSS, and nothing to HTML.
  return text.replace(/<(?=\/|!--)/g, '\\3c ');
}

const adapted = new WeakMap<ElementDefinition, Map<string, string>>();

/** The CSS of an element that has rendered these components. */
export function cssOf(definition: ElementDefinition, tag: string, components: object[]): string {
  const sources = [
    ...components.flatMap(lineage).flatMap(({ styles }) => styles ?? []),
    definition.options.styles,
  ].flat();
  const cache = memo(adapted, definition, () => new Map<string, string>());
  return [...new Set(sources)]
    .filter((source) => typeof source === 'string')
    .map((css) => memo(cache, css, () => adaptedCss(css, definition.isLight ? tag : undefined)))
    .join('\n');
}
