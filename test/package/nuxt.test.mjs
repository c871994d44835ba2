import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readFileSync, writeFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { atUrl, layoutShift, showing } from './support/browser.mjs';
import { copyOf, install, pack, shell } from './support/scratch.mjs';

const project = copyOf('examples/nuxt', 'nuxt');

/** A port that is free now. Nitro takes 0 to mean its default. */
async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function onServer(use, args = ['.output/server/index.mjs']) {
  const env = { ...process.env, HOST: 'localhost', PORT: await freePort() };
  const server = spawn(process.execPath, args, {
    cwd: project,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const url = `http://localhost:${env.PORT}/`;
    server.stdout.resume();
    // The development server listens long before it has built the app.
    while (
      !(await fetch(url).then(
        (response) => response.ok,
        () => false,
      ))
    ) {
      assert.equal(server.exitCode, null);
      await setTimeout(200);
    }
    await use(url);
  } finally {
    server.kill();
  }
}

const textIn = (page, selector) => page.$eval(selector, (each) => each.textContent);

describe('examples/nuxt', () => {
  before(() => {
    install(project, pack());
    shell('npm run build', project);
  });

  it('has its header, its tags and their links with JavaScript off', () =>
    onServer((url) =>
      atUrl('about:blank', async (page) => {
        await page.setJavaScriptEnabled(false);
        await page.goto(url);
        assert.equal(await textIn(page, 'acme-user-card >>> p'), 'Hello, Ann. Your orders');
        for (const [link, title] of [
          ['action', 'Orders'],
          ['back', 'Home'],
        ]) {
          await Promise.all([page.waitForNavigation(), page.click(`app-header >>> [part=${link}]`)]);
          assert.equal(await textIn(page, 'app-header >>> h1'), title);
        }
      }),
    ));

  it('hydrates with no shift and no warning, and sends links through the router', () =>
    onServer((url) =>
      atUrl(url, async (page) => {
        await page.waitForFunction(() =>
          document.querySelector('acme-user-card').shadowRoot.textContent.includes('new, paid'),
        );
        assert.equal(await layoutShift(page), 0);
        await page.evaluate(() => (window.isSamePage = true));
        for (const [link, title] of [
          ['acme-user-card >>> a', 'Orders'],
          ['app-header >>> [part=back]', 'Home'],
          ['app-header >>> [part=action]', 'Orders'],
        ]) {
          await page.locator(link).click();
          await page.waitForFunction(
            (wanted) => document.querySelector('app-header').title === wanted,
            {},
            title,
          );
        }
        await showing(page, 'app-header', 'Orders');
        assert.deepEqual(
          await page.evaluate(() => [window.isSamePage, document.querySelectorAll('app-header').length]),
          [true, 1],
        );
      }),
    ));

  it('hydrates under nuxt dev, and shows an edit to a tag', () =>
    onServer(
      (url) =>
        atUrl(url, async (page) => {
          const hasText = (text) =>
            page.waitForFunction(
              (wanted) => document.querySelector('acme-user-card')?.shadowRoot.textContent.includes(wanted),
              {},
              text,
            );
          await hasText('new, paid');
          const file = join(project, 'app/elements/UserCard.vue');
          writeFileSync(file, readFileSync(file, 'utf8').replace('Hello', 'Welcome'));
          await hasText('Welcome');
        }),
      ['node_modules/nuxt/bin/nuxt.mjs', 'dev', '--no-fork'],
    ));
});
