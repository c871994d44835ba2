/** This uses the URL parser, because tabs and control characters can hide a scheme from a regular expression. */
function schemeOf(href: string): string | undefined {
  try {
    return new URL(href, 'https://localhost').protocol;
  } catch {
    return undefined;
  }
}

export const runsScript = (href: string): boolean => /^(javascript|vbscript):$/.test(schemeOf(href) ?? '');

/** Whether going to `href` is a navigation, as opposed to running whatever the URL carries. */
export function isSafeUrl(href: string): boolean {
  const scheme = schemeOf(href);
  return !!scheme && !/^(javascript|vbscript|data|blob):$/.test(scheme);
}
