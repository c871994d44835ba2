// Describes the built-in elements to editors, with the code that describes users' own.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getVsCodeCssCustomData, getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';
import { ROOT } from './run.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The list's `headerElement` is described in `elements/header/Header.vue`. */
const TAGS = /BUILT_INS = \[([^\]]+)/
  .exec(read('elements/index.ts'))[1]
  .match(/\w+(?=Element)/g)
  .map((name) => ({
    name: `app-${name}`,
    file: join(ROOT, 'elements', name, `${name[0].toUpperCase()}${name.slice(1)}.vue`),
  }));

export async function writeEditorData() {
  const { describeTags } = await import(pathToFileURL(join(ROOT, 'dist/node/src/build/describe/index.js')));
  const described = await describeTags(ROOT, TAGS, 'dist/vue3/src/define.js', {
    sharedCss: read('elements/shared/theme.css'),
  });
  const manifest = JSON.parse(described['custom-elements.json']);
  const files = {
    'custom-elements.json': described['custom-elements.json'],
    'vscode.html-custom-data.json': getVsCodeHtmlCustomData(manifest, {}),
    'vscode.css-custom-data.json': getVsCodeCssCustomData(manifest, {}),
    'web-types.json': described['web-types.json'],
  };
  for (const [name, json] of Object.entries(files))
    writeFileSync(join(ROOT, 'dist', name), JSON.stringify(JSON.parse(json), null, 2));
}
