import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { vueFlags } from '../../runner/vue-flags.mjs';
import { inBrowser, waitFor } from './browser.mjs';
import { buildOfRelease, RELEASES } from './releases.mjs';
import { scratch } from './scratch.mjs';

const NAMES = ['two', 'three', 'plain'];
const SOURCE = join(ROOT, 'test/package/projects/micro-frontends');
const VUES = { two: 'vue2/dist/vue.esm.js', three: 'vue/dist/vue.esm-bundler.js' };
const COPIES = { today: '/today/bridge.global.js', last: '/last/bridge.global.js', none: '' };

for (const name of [...NAMES, 'shell']) {
  await build({
    absWorkingDir: ROOT,
    entryPoints: [join(SOURCE, `${name}.js`)],
    outdir: scratch,
    bundle: name !== 'plain',
    define: vueFlags('prod'),
    alias: VUES[name] && { vue: VUES[name] },
    logLevel: 'error',
  });
}

const writePage = (name, head, body) =>
  writeFileSync(
    join(scratch, `${name}.html`),
    `<!doctype html><html><head>${head}</head><body>${body}</body></html>`,
  );

for (const name of ['index', 'empty']) writePage(name, '', '');
for (const name of NAMES)
  writePage(
    name,
    '<style>.note { color: rgb(0, 0, 255) }</style>',
    `<div id="${name}-root"></div><script src="${name}.js"></script>`,
  );
for (const [copy, src] of Object.entries(COPIES)) {
  const slots = NAMES.map((name) => `<div id="slot-${name}"></div>`).join('');
  writePage(copy, '', `${slots}${src && `<script src="${src}"></script>`}<script src="shell.js"></script>`);
}

/** Opens a shell that has that `copy` of the library, and gives `use` the means to act as a user in it. */
export function inShell(host, copy, use) {
  const folders = { '/today/': join(ROOT, 'dist'), '/last/': buildOfRelease(RELEASES.last), '/': scratch };
  return inBrowser(folders, async (page, complaints) => {
    await page.goto(new URL(`${copy}.html`, page.url()).href);
    const frameOf = (name) =>
      host === 'iframes' ? page.frames().find((frame) => frame.url().includes(`/${name}.html`)) : page;
    const find = (name, selector) => waitFor(frameOf(name), `>>> ${selector}`);
    await use({
      page,
      complaints,
      find,
      async mount(...names) {
        for (const name of names) {
          await page.evaluate((...args) => window.shell.mount(...args), host, name);
          await find(name, `#${name}`);
        }
      },
      unmount: (name) => page.evaluate((each) => window.shell.unmount(each), name),
      press: async (name, action) => (await find(name, `#${name} .${action}`)).click(),
    });
  });
}
