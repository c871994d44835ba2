import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { buildOfRelease, RELEASES } from './support/releases.mjs';
import { scratch } from './support/scratch.mjs';

/** Opens a page on which the copy `first` has used each service before the copy `second` loads. */
function withCopies(commit, [first, second], use) {
  writeFileSync(
    join(scratch, 'index.html'),
    `<!doctype html><body><script src="/${first}/bridge.global.js"></script>
    <script>window.${first} = createApi; createApi.toast('Old', { id: 1 }); createApi.loading().close(); createApi.setHeader('Old');</script>
    <script src="/${second}/bridge.global.js"></script><script>window.${second} = createApi;</script>`,
  );
  return inBrowser({ '/today/': join(ROOT, 'dist'), '/old/': buildOfRelease(commit), '/': scratch }, use);
}

for (const [name, commit] of Object.entries(RELEASES)) {
  for (const order of [
    ['old', 'today'],
    ['today', 'old'],
  ]) {
    it(`shares every service with the ${name} release, when "${order[0]}" loads first`, () =>
      withCopies(commit, order, async (page) => {
        for (const copy of order) {
          await page.evaluate((each) => {
            const { toast, loading, setHeader, confirm } = window[each];
            setHeader(each);
            toast(each, { id: 1 });
            window.asked = confirm(each).finally(loading().close);
          }, copy);
          for (const tag of ['app-header', 'app-toast']) await showing(page, tag, copy);
          await page.locator('>>> [part=ok]').click();
          assert.equal(await page.evaluate(() => window.asked), true);
          assert.equal((await page.$$('app-header, app-toast, app-loader')).length, 2);
        }
      }));
  }
}

describe('on a page where the first release came first', () => {
  it('released calls work, a newer option warns once, and a newer dialog is served', async () => {
    await withCopies(RELEASES.first, ['old', 'today'], async (page) => {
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
