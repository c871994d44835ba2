import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeEditorData } from './lib/editor-data.mjs';
import { ROOT, run } from './lib/run.mjs';

function writeDeclarations(folder) {
  run(`vue-tsc --declaration --emitDeclarationOnly --stripInternal --outDir "${folder}"`);
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const path = join(folder, name);
    // No entry leads to an SFC. And what the source calls `vue2` is `vue` to its users.
    if (name.endsWith('.vue.d.ts')) rmSync(path);
    else writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<=['"])vue2(?=['"/])/g, 'vue'));
  }
}

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
run('rollup --config --silent');
writeDeclarations(join(ROOT, 'dist/types'));
writeEditorData();
