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
