import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { shell } from './scratch.mjs';

export const RELEASES = { first: '4a49fae', last: '99c6b46' };

/** Builds the global script of a release, once for each checkout. Returns the folder that holds `bridge.global.js`. */
export function buildOfRelease(commit) {
  const folder = join(ROOT, '.releases', commit);
  if (!existsSync(join(folder, 'dist/bridge.global.js'))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    shell(
      `git archive ${commit} src elements scripts package.json tsconfig.json rollup.config.mjs | tar -x -C "${folder}"`,
      ROOT,
    );
    writeFileSync(
      join(folder, 'global.mjs'),
      "import all from './rollup.config.mjs';\nexport default all.at(-1);\n",
    );
    shell(`"${join(ROOT, 'node_modules/.bin/rollup')}" --config global.mjs --silent`, folder);
  }
  return join(folder, 'dist');
}
