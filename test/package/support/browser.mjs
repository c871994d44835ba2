import assert from 'node:assert/strict';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../scripts/lib/browsers.mjs';
import { serve } from '../../../scripts/lib/serve.mjs';

/** Serves the folders, and opens them for `use`. */
export async function inBrowser(folders, use) {
  const server = await serve(folders);
  try {
    return await atUrl(server.url, use);
  } finally {
    server.close();
  }
}

/** Opens a page in Chromium for `use`. A warning or an error in the page is a failure, unless `use` removes it from the list. */
export async function atUrl(url, use) {
  const browser = await puppeteer.launch({
    ...chromiumOptions(),
    protocolTimeout: 60_000,
  });
  try {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (message) => {
      // Lit says so under any development server.
      if (message.text().startsWith('Lit is in dev mode')) return;
      if (/warn|error/.test(message.type()) && !message.location().url?.endsWith('favicon.ico'))
        complaints.push(message.text());
    });
    await page.goto(url);
    const result = await (async () => use(page, complaints))().catch((cause) => {
      throw complaints.length ? new Error(`The page logged:\n${complaints.join('\n')}`, { cause }) : cause;
    });
    assert.deepEqual(complaints, []);
    return result;
  } finally {
    await browser.close();
  }
}

/** Looks in every frame that is drawn. By default Puppeteer waits for a mutation, and hears of none in a shadow root. */
export const waitFor = (frame, selector) => frame.waitForSelector(selector, { polling: 'raf' });

/** Waits for an element of that tag to show that text. */
export const showing = (page, tag, text) => waitFor(page, `${tag} >>> ::-p-text(${text})`);

/** The sum of the page's layout shifts since it loaded. */
export const layoutShift = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
