// Installs and builds whatever is missing or out of date. It must run before any dependency is there.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './lib/run.mjs';

function changedAt(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  const inside = stats?.isDirectory()
    ? readdirSync(join(ROOT, path)).map((name) => changedAt(join(path, name)))
    : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

const isStale = (output, inputs) => inputs.some((input) => changedAt(input) > changedAt(output));

if (isStale('node_modules/.package-lock.json', ['package-lock.json'])) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
// The build writes this file last.
if (isStale('dist/web-types.json', ['src', 'elements', 'scripts', 'rollup.config.mjs', 'package.json'])) {
  run('npm run build');
}
