// What only a whole browser window can play: a touch screen, and a visual viewport that a keyboard has shrunk.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, waitFor } from './support/browser.mjs';
import { scratch } from './support/scratch.mjs';

writeFileSync(
  join(scratch, 'index.html'),
  '<!doctype html><meta name="viewport" content="width=device-width"><script src="/dist/bridge.global.js"></script><p>Page',
);

const onPhone = (use) =>
  inBrowser({ '/dist/': join(ROOT, 'dist'), '/': scratch }, async (page) => {
    await page.setViewport({ width: 375, height: 667, hasTouch: true, isMobile: true });
    await use(page, await page.createCDPSession());
  });

async function whenInView(page, selector) {
  const isInView = (element) => {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    const { offsetTop, offsetLeft, width, height } = visualViewport;
    return (
      height < 400 &&
      top >= offsetTop &&
      left >= offsetLeft &&
      bottom <= offsetTop + height &&
      right <= offsetLeft + width
    );
  };
  await page.waitForFunction(isInView, {}, await waitFor(page, selector));
}

describe('on a touch screen', () => {
  it('each button of the header and of a toast is 44 px', () =>
    onPhone(async (page) => {
      await page.evaluate(() => {
        const { setHeader, toast } = window.createApi;
        setHeader({
          title: 'Order',
          back: true,
          actions: [{ label: 'Find', icon: '?' }, { label: 'W'.repeat(40) }],
        });
        toast('Hi', { action: { label: 'Go' } });
      });
      await waitFor(page, '>>> [part=more]');
      const sizes = await page.$$eval('>>> button', (buttons) =>
        buttons.map(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight)),
      );
      assert.deepEqual(sizes, [44, 44, 44, 44, 44]);
    }));

  it('a finger swipes the sheet down from its choices', () =>
    onPhone(async (page) => {
      await page.evaluate(() => void (window.asked = window.createApi.choose('Which?', ['One', 'Two'])));
      const choice = await waitFor(page, '>>> [part=choice]');
      await choice.evaluate((element) =>
        Promise.all(
          element
            .getRootNode()
            .getAnimations()
            .map(({ finished }) => finished),
        ),
      );
      const { x, y } = await choice.clickablePoint();
      const finger = await page.touchscreen.touchStart(x, y);
      for (const distance of [30, 60, 90]) await finger.move(x, y + distance);
      await finger.end();
      assert.equal(await page.evaluate(() => window.asked), null);
    }));
});

describe('in a small visual viewport', () => {
  for (const [what, show, selector] of [
    ['a toast', () => void window.createApi.toast('Hi', { duration: 0 }), '>>> [part=toast]'],
    ["a prompt's field", () => void window.createApi.prompt('Name?'), '>>> [part=input]'],
  ]) {
    it(`${what} stays in view`, () =>
      onPhone(async (page, session) => {
        await page.evaluate(show);
        await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
        await whenInView(page, selector);
      }));
  }
});
