// A constructed sheet drops `@import` as it parses, so the CSSOM cannot tell us of one. The files are fetched and
// inlined, which also lets their `:root` and `@font-face` be adapted.
import { warnOnce } from '../../../common/errors.js';
import { withAbsoluteUrls } from './urls.js';

/** A comment or a string, to be passed over; or an import, with its URL in one of three spellings and its conditions. */
const IMPORT =
  /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|@import\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)"']+))\s*\)?([^;]*);?/gi;

const CONDITIONS =
  /^\s*(layer(?:\((.*?)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*([^]*)$/i;

interface Inlined {
  readonly css: string;
  readonly unread: string[];
}

const isImport = (match: string): boolean => match.startsWith('@');

export const withoutImports = (css: string): string =>
  css.replace(IMPORT, (match) => (isImport(match) ? '' : match));

export const hasImports = (css: string): boolean => /@import/i.test(css) && withoutImports(css) !== css;

/** `ancestors` are the files that led here, since files may import each other. */
export async function withImportsInlined(
  css: string,
  base: string,
  ancestors: string[] = [],
): Promise<Inlined> {
  const files = await Promise.all(
    [...css.matchAll(IMPORT)]
      .filter(([match]) => isImport(match))
      .map(([, double, single, bare, conditions]) =>
        read((double ?? single ?? bare)!, base, conditions!, ancestors),
      ),
  );
  let index = 0;
  return {
    css: css.replace(IMPORT, (match) => (isImport(match) ? files[index++]!.css : match)),
    unread: files.flatMap(({ unread }) => unread),
  };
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

function underConditions(css: string, conditions: string): string {
  const [, layer, layerName = '', supports, media] = CONDITIONS.exec(conditions)!;
  if (layer) css = `@layer ${layerName}{${css}}`;
  if (supports) css = `@supports ${supports}{${css}}`;
  return media ? `@media ${media}{${css}}` : css;
}
