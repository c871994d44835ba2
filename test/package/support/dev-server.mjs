import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createServer } from 'vite';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { atUrl } from './browser.mjs';
import { scratch } from './scratch.mjs';

/** Writes `files` to a new folder, in which the package and the checkout's dependencies can be imported. */
export function projectOf(files, packages = []) {
  const root = realpathSync(mkdtempSync(join(scratch, 'project-')));
  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(ROOT, join(root, 'node_modules/vue-element-bridge'));
  for (const name of ['vue', '@vue', 'sass', ...packages])
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
  return { root, write };
}

/** Serves `files` with Vite, and opens them for `use`, which may edit them. */
export async function inDevServer(files, plugins, use, packages) {
  const { root, write } = projectOf(files, packages);
  const server = await createServer({
    root,
    plugins,
    configFile: false,
    logLevel: 'error',
    // The watcher drops a change that follows another within 50 ms, unless it waits for writes to finish.
    server: {
      host: 'localhost',
      port: 0,
      watch: { awaitWriteFinish: { stabilityThreshold: 30, pollInterval: 10 } },
    },
  });
  await server.listen();
  function edit(name, from, to) {
    const text = readFileSync(join(root, name), 'utf8');
    assert.ok(text.includes(from));
    write(name, text.replace(from, to));
  }
  try {
    await atUrl(server.resolvedUrls.local[0], (page) => use(page, { root, write, edit }));
  } finally {
    await server.close();
  }
}
