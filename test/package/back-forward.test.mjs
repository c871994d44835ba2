import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { scratch } from './support/scratch.mjs';

describe('a page that comes back from the back-forward cache', () => {
  it('has lost the loader that it left with', async () => {
    writeFileSync(join(scratch, 'next.html'), '<!doctype html>Next');
    writeFileSync(
      join(scratch, 'index.html'),
      `<!doctype html><script src="/dist/bridge.global.js"></script>
      <a href="next.html" onclick="window.job = createApi.loading()">Next</a>
      <button onclick="createApi.toast('Free')">Try</button>`,
    );
    await inBrowser({ '/dist/': join(ROOT, 'dist'), '/': scratch }, async (page) => {
      await Promise.all([page.waitForNavigation(), page.click('a')]);
      await page.goBack();
      // The variable shows that the page was restored, and not loaded again.
      assert.equal(await page.evaluate(() => window.job.element), null);
      await page.click('button');
      await showing(page, 'app-toast', 'Free');
    });
  });
});

// In a browser of its own, since the length of a test page's history stops growing at 50.
describe('a new fragment', () => {
  for (const setup of ['', 'delete window.navigation']) {
    it(`leaves a dialog open, and going back from it does not: ${setup || 'as it is'}`, async () => {
      writeFileSync(
        join(scratch, 'index.html'),
        `<script>${setup}</script><script src="/dist/bridge.global.js"></script><p>A`,
      );
      await inBrowser({ '/dist/': join(ROOT, 'dist'), '/': scratch }, async (page) => {
        await page.evaluate(() => {
          window.createApi.confirm('Sure?');
          location.hash = 'one';
          location.hash = 'two';
        });
        await showing(page, 'app-dialog', 'Sure?');
        await page.goBack();
        await page.waitForFunction(() => !document.querySelector('app-dialog'));
      });
    });
  }
});

describe("the header's backFallback", () => {
  for (const setup of ['', 'delete window.navigation']) {
    it(`is used only where this site has no earlier entry: ${setup || 'as it is'}`, async () => {
      writeFileSync(join(scratch, 'orders.html'), '<!doctype html><a href="index.html">Order</a>');
      writeFileSync(
        join(scratch, 'index.html'),
        `<script>${setup}</script><script src="/dist/bridge.global.js"></script><app-header back-fallback="orders.html?fallback"></app-header>`,
      );
      await inBrowser({ '/dist/': join(ROOT, 'dist'), '/': scratch }, async (page) => {
        const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
        await follow('>>> [part=back]');
        assert.match(page.url(), /orders.html\?fallback$/);
        await page.evaluate(() => history.replaceState(null, '', '?earlier'));
        await follow('a');
        await follow('>>> [part=back]');
        assert.match(page.url(), /\?earlier$/);
      });
    });
  }
});
