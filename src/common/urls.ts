/** Whether going to `href` is a navigation, as opposed to running whatever the URL carries. */
export function isSafeUrl(href: string): boolean {
  try {
    // The URL parser, not a pattern, because it drops the tabs and control characters that hide a scheme.
    return !/^(javascript|vbscript|data|blob):$/.test(new URL(href, 'https://localhost').protocol);
  } catch {
    return false;
  }
}
