// Users' own tools, each with its stock settings.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, layoutShift, showing } from './support/browser.mjs';
import { copyOf, install, pack, shell } from './support/scratch.mjs';

const tarball = pack();

function project(folder, name, ...packages) {
  const root = copyOf(`test/package/projects/${folder}`, name);
  cpSync(join(ROOT, 'test/package/projects/services.cjs'), join(root, 'services.cjs'));
  install(root, ...packages, tarball);
  return root;
}

describe('test runners', () => {
  it('Vitest passes in jsdom and in happy-dom, with no error or warning of ours', () => {
    const root = project('vitest', 'vitest');
    for (const dom of ['jsdom', 'happy-dom']) {
      const output = shell(
        `NO_COLOR=1 timeout 120 npx vitest run --reporter default --environment ${dom} 2>&1`,
        root,
      );
      assert.match(output, /Tests +\d+ passed/);
      assert.doesNotMatch(output, /Error|\[vue/i);
    }
  });

  it('Jest does, on Vue 2.7.0', () => {
    const output = shell('NO_COLOR=1 timeout 120 npx jest --env jsdom 2>&1', project('jest', 'jest'));
    assert.match(output, /Tests: +\d+ passed/);
    assert.doesNotMatch(output, /console\.(warn|error)/);
  });
});

describe('Vue CLI', () => {
  const cli = (version) => [`@vue/cli-service@${version}`, `@vue/cli-plugin-babel@${version}`, 'core-js@3'];

  async function buildAndRun(root, entry, more) {
    shell(`NODE_OPTIONS=--openssl-legacy-provider npx vue-cli-service build src/${entry}.js`, root);
    await inBrowser({ '/': join(root, 'dist') }, async (page) => {
      await showing(page, 'app-header', 'Home');
      await showing(page, 'user-card', 'Ann, visit 3.');
      // White space alone fills no slot, as it would if Vue drew the slots natively.
      assert.equal(await page.$('user-card >>> slot'), null);
      await page.click('#save');
      await page.locator('app-dialog >>> [part=ok]').click();
      await showing(page, 'app-toast', 'Saved');
      await page.waitForSelector('bridge-host ::-p-text(Bo, visit 5)');
      await more?.(page);
    });
  }

  it('5 builds what runs, on the oldest Vue 3, the newest, the next, and Vue 2', async () => {
    const root = project('vue-cli', 'cli5', ...cli('5.0.9'), 'vue@3.5.0');
    // As `vue create` writes it.
    writeFileSync(join(root, 'vue.config.js'), 'module.exports = { transpileDependencies: true };');
    await buildAndRun(root, 'vue3');
    for (const version of ['3.5', '3.6.0-rc.9', '2.7']) {
      install(root, '--legacy-peer-deps', `vue@${version}`);
      await buildAndRun(root, `vue${version[0]}`);
    }
  });

  it('4 does on Vue 2.6.10, where a composable says what it needs', () =>
    buildAndRun(
      project('vue-cli', 'cli4', ...cli('4.5.19'), 'vue@2.6.10', 'vue-template-compiler@2.6.10'),
      'vue2',
      (page) =>
        assert.rejects(
          page.evaluate(() => window.useHeader('Home')),
          /useHeader\(\) needs Vue 2.7/,
        ),
    ));
});

describe('Next.js', () => {
  it("hears a dialog close, and has no layout shift once its tags are rendered, by the docs' recipes", async () => {
    const root = project('next', 'next');
    const shiftUntilClosed = () =>
      inBrowser({ '/': join(root, 'out') }, async (page) => {
        await page.waitForFunction(() => document.title === 'Hydrated');
        const shift = await layoutShift(page);
        await page.locator('app-dialog >>> [part=close]').click();
        await page.waitForFunction(() => document.querySelector('#state').textContent === 'Closed');
        return shift;
      });
    shell('NEXT_TELEMETRY_DISABLED=1 npx next build', root);
    await shiftUntilClosed();
    shell('node render-tags.mjs', root);
    assert.match(
      readFileSync(join(root, 'out/index.html'), 'utf8'),
      /<app-header title="Home"><template shadowrootmode/,
    );
    assert.equal(await shiftUntilClosed(), 0);
  });
});
