import assert from 'node:assert/strict';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../scripts/lib/browsers.mjs';
import { serve } from '../../../scripts/lib/serve.mjs';

/** Opens the served folders in Chromium for `use`. A warning or an error in the page is a failure. */
export async function inBrowser(folders, use) {
  const server = await serve(folders);
  const browser = await puppeteer.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (message) => {
      if (/warn|error/.test(message.type()) && !message.location().url?.endsWith('favicon.ico'))
        complaints.push(message.text());
    });
    await page.goto(server.url);
    await use(page);
    assert.deepEqual(complaints, []);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Waits for an element of that tag to show that text. */
export const showing = (page, tag, text) => page.waitForSelector(`${tag} >>> ::-p-text(${text})`);
