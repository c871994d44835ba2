import { readdir, readFile, writeFile } from 'node:fs/promises';
import { renderElements } from 'vue-element-bridge/server';

for (const name of await readdir('out', { recursive: true })) {
  const path = `out/${name}`;
  if (name.endsWith('.html')) await writeFile(path, await renderElements(await readFile(path, 'utf8')));
}
