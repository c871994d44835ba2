import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { scratch, shell } from './support/scratch.mjs';

const FIRST_RELEASE = '4a49fae';

describe('on a page where the first release came first', () => {
  it('released calls work, a newer option warns once, and a newer dialog is served', async () => {
    shell(`git archive ${FIRST_RELEASE} | tar -x -C "${scratch}"`, ROOT);
    symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'));
    shell('node_modules/.bin/rollup --config --silent', scratch);
    writeFileSync(
      join(scratch, 'index.html'),
      `<!doctype html><body><script src="dist/bridge.global.js"></script>
      <script>window.old = createApi; old.toast('Old', { id: 1 }); old.loading().close(); old.setHeader('Old');</script>
      <script src="/new/bridge.global.js"></script>`,
    );
    await inBrowser({ '/new/': join(ROOT, 'dist'), '/': scratch }, async (page) => {
      const warnings = await page.evaluate(() => {
        const { toast, loading, setHeader, choose } = window.createApi;
        const heard = [];
        console.warn = (text) => heard.push(/"(\w+)"/.exec(text)[1]);
        for (const text of ['One', 'Two']) toast({ message: text }, { id: 1, group: true });
        loading({ bar: true });
        setHeader({ title: 'New', backFallback: '/' });
        window.chosen = choose('Which?', ['A']);
        return heard;
      });
      assert.deepEqual(warnings, ['group', 'bar', 'backFallback']);
      await showing(page, 'app-header', 'New');
      await showing(page, 'app-toast', 'Two');
      await page.locator('>>> [part=choice]').click();
      assert.equal(await page.evaluate(() => window.chosen), 'A');
      assert.equal((await page.$$('app-toast, app-loader')).length, 1);
    });
  });
});
