// A constructed sheet drops `@import` as it parses, so the CSSOM cannot tell us of one. The files are fetched and
// inlined, which also lets their `:root` and `@font-face` be adapted.
import { splitAtImports, underConditions } from '../../../common/css-text.js';
import { warnOnce } from '../../../common/errors.js';
import { withAbsoluteUrls } from './urls.js';

interface Inlined {
  readonly css: string;
  readonly unread: string[];
}

export const withoutImports = (css: string): string =>
  splitAtImports(css)
    .filter((part) => typeof part === 'string')
    .join('');

export const hasImports = (css: string): boolean => splitAtImports(css).length > 1;

/** `ancestors` are the files that led here, since files may import each other. */
export async function withImportsInlined(
  css: string,
  base: string,
  ancestors: string[] = [],
): Promise<Inlined> {
  const files = await Promise.all(
    splitAtImports(css).map((part) =>
      typeof part === 'string' ? { css: part, unread: [] } : read(part.url, base, part.conditions, ancestors),
    ),
  );
  return { css: files.map((file) => file.css).join(''), unread: files.flatMap(({ unread }) => unread) };
}

async function read(path: string, base: string, conditions: string, ancestors: string[]): Promise<Inlined> {
  let url = path;
  try {
    url = new URL(path, base).href;
    if (ancestors.includes(url)) return { css: '', unread: [] };
    const response = await fetch(url, { headers: { Accept: 'text/css' } });
    if (!response.ok) {
      warnOnce(`@import of ${url} failed with status ${response.status}`);
      return { css: '', unread: [] };
    }
    const from = response.url || url;
    const { css, unread } = await withImportsInlined(await response.text(), from, [...ancestors, url]);
    return {
      css: underConditions(
        withAbsoluteUrls(css, () => from),
        conditions,
      ),
      unread,
    };
  } catch (error) {
    warnOnce(
      `@import of ${url} is linked as it is, without its :root and @font-face rules: ${String(error)}`,
    );
    return { css: '', unread: [url] };
  }
}
