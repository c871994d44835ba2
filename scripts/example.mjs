// Installs this checkout's package into one of the examples, and starts that example.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './lib/run.mjs';

const [name = ''] = process.argv.slice(2);
const cwd = join(ROOT, 'examples', name);
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

if (!existsSync(join(cwd, 'package.json')) || !manifestOf(cwd).scripts?.start) {
  console.error('Name a folder of examples/ that has a start script, as in: npm run example micro-frontends');
  process.exit(1);
}

run('npm pack --ignore-scripts --silent');
// npm would keep a copy that has the same version.
rmSync(join(cwd, 'node_modules/vue-element-bridge'), { recursive: true, force: true });
const tarball = join(ROOT, `vue-element-bridge-${manifestOf(ROOT).version}.tgz`);
run(`npm install --no-save --no-package-lock --no-audit --no-fund "${tarball}"`, { cwd });
run('npm start', { cwd });
