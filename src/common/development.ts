declare const process: { env: { NODE_ENV?: string } };

/** A bundler fills in the value. A page with no bundler has no `process`, and counts as in development. */
export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return true;
  }
}
