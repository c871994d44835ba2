import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { renderToString } from 'vue/server-renderer';
import { renderElements } from 'vue-element-bridge/server';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { scratch, shell } from './support/scratch.mjs';
import { createPage } from './support/ssr-app.mjs';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

describe('on a server', () => {
  it('the entries with side effects import, and have none', async () => {
    for (const entry of ['define', 'global', 'react']) await import(`vue-element-bridge/${entry}`);
    assert.equal(globalThis.createApi, undefined);
    assert.equal(globalThis.customElements?.get('app-header'), undefined);
  });

  for (const load of ['await import', 'require']) {
    it(`every entry loads by ${load}, and sets no global but Lit's own`, () => {
      const script = `(async () => {
        await import('vue');
        const before = new Set(Object.keys(globalThis));
        for (const entry of ['', '/define', '/react', '/global', '/testing', '/element-plus']) ${load}('vue-element-bridge' + entry);
        console.log(Object.keys(globalThis).filter((name) => !before.has(name)).sort().join(' '));
      })()`;
      const names = shell(`node --no-experimental-require-module -e "${script}"`, ROOT).trim().split(' ');
      const docs = readFileSync(join(ROOT, 'docs/server.md'), 'utf8');
      assert.deepEqual(
        names.filter((name) => !docs.includes(`\`${name}\``)),
        [],
      );
    });
  }

  it('every call is inert', () => {
    assert.equal(shell('node test/package/support/on-server.mjs vue-element-bridge', ROOT).trim(), 'inert');
  });

  it('an app renders with no warning, and nothing of a request is kept', async (test) => {
    const warn = test.mock.method(console, 'warn');
    async function request(title) {
      const app = createPage(title);
      const html = await renderToString(app);
      assert.equal(
        html,
        `<div><app-header title="Site" back="false"><b slot="end">Me</b></app-header><main>${title}</main></div>`,
      );
      return new WeakRef(app);
    }
    const apps = [];
    for (let index = 0; index < 20; index++) apps.push(await request(`Page ${index}`));
    await setImmediate();
    collectGarbage();
    assert.equal(apps.filter((app) => app.deref()).length, 0);
    assert.equal(warn.mock.callCount(), 0);
  });

  for (const [how, finish] of [
    ['as it is', String],
    ['through renderElements', renderElements],
  ])
    it(`that app hydrates with no warning, ${how}`, async () => {
      const markup = await finish(await renderToString(createPage('Home')));
      writeFileSync(
        join(scratch, 'index.html'),
        `<!doctype html><script type="module" src="app.js"></script><div id="app">${markup}</div>`,
      );
      await build({
        stdin: {
          contents: `import { createPage } from './support/ssr-app.mjs'; createPage('Home').mount('#app');`,
          resolveDir: join(ROOT, 'test/package'),
        },
        bundle: true,
        outfile: join(scratch, 'app.js'),
        define: {
          'process.env.NODE_ENV': '"development"',
          __VUE_OPTIONS_API__: 'true',
          __VUE_PROD_DEVTOOLS__: 'false',
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
        },
      });
      await inBrowser({ '/': scratch }, async (page) => {
        await showing(page, '#app app-header', 'Home');
        await showing(page, 'app-toast', 'Welcome');
        await showing(page, 'app-loader', 'Starting');
        assert.equal((await page.$$('app-header')).length, 1);
      });
    });
});
