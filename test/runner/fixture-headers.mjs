import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/run.mjs';

/** Serves a fixture page with the policy or the encoding that its query asks for. */
export async function fixtureHeaders(context, next) {
  await next();
  if ('strict' in context.query)
    context.set('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
  if (context.query.charset) context.set('Content-Type', `${context.type}; charset=${context.query.charset}`);
}

/** Serves the global script with the newer CSS functions misspelt, so that the browser knows them no more than an old one. */
export async function olderCss(context, next) {
  if (context.path !== '/older/bridge.global.js') return next();
  const script = await readFile(join(ROOT, 'dist/bridge.global.js'), 'utf8');
  context.type = 'js';
  context.body = script.replace(
    /light-dark\(|color-mix\(|(?<=\d)dvh|(?<=:)(dir\(|modal|popover-open|open\b(?=[,)"]))/g,
    'x$&',
  );
}
