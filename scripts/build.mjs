import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeEditorData } from './lib/editor-data.mjs';
import { ROOT, run } from './lib/run.mjs';

const declarationsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => join(folder, name));

function writeDeclarations(folder) {
  run(`vue-tsc --declaration --emitDeclarationOnly --stripInternal --outDir "${folder}"`);
  for (const path of declarationsIn(folder)) {
    // No entry leads to an SFC. And what the source calls `vue2` is `vue` to its users.
    if (path.endsWith('.vue.d.ts')) rmSync(path);
    else writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<=['"])vue2(?=['"/])/g, 'vue'));
  }
}

/** The same declarations again, in a folder that Node and TypeScript take for CommonJS. */
function completeCommonJs(folder) {
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  for (const name of ['bridge.global.js', 'bridge.global.js.map'])
    cpSync(join(ROOT, 'dist', name), join(folder, name));
  cpSync(join(ROOT, 'dist/types'), join(folder, 'types'), { recursive: true });
  // Lit's types are those of an ES module, which CommonJS has to ask for as such.
  writeFileSync(
    join(folder, 'types/src/dom/lit/index.d.ts'),
    "export declare const html: typeof import('lit/html.js', { with: { 'resolution-mode': 'import' } }).html;\n",
  );
}

/** A module cannot declare another that has no file, so each adapter's declarations refer to a script that does. */
function declareVirtualModules(folder) {
  writeFileSync(
    join(folder, 'virtual.d.ts'),
    "declare module 'virtual:elements' {}\ndeclare module 'virtual:elements/lazy' {}\n",
  );
  for (const path of ['vite.d.ts', 'rollup.d.ts'].map((name) => join(folder, name)))
    writeFileSync(path, `/// <reference path="./virtual.d.ts" />\n${readFileSync(path, 'utf8')}`);
}

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
run('rollup --config --silent');
writeDeclarations(join(ROOT, 'dist/types'));
completeCommonJs(join(ROOT, 'dist/cjs'));
cpSync(join(ROOT, 'elements/early.css'), join(ROOT, 'dist/early.css'));
declareVirtualModules(join(ROOT, 'dist/types/src'));
await writeEditorData();
