import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { showing, waitFor } from './support/browser.mjs';
import { inShell } from './support/micro-frontends.mjs';

const STOCK = ['qiankun', 'wujie', 'micro-app', 'micro-app, in an iframe', 'single-spa', 'iframes'];
const IN_FRAMES = ['wujie', 'micro-app, in an iframe', 'iframes'];
const APPS = ['two', 'three'];

const count = async (page, selector) => (await page.$$(`>>> ${selector}`)).length;
const colourOf = (element) => element.evaluate((each) => getComputedStyle(each).color);
const isLocked = (page) => page.evaluate(() => getComputedStyle(document.body).overflowY === 'hidden');
const whenFree = (page) =>
  page.waitForFunction(() => !document.body.matches(':has(> app-loader, > app-dialog)'));

async function answerConfirm({ page, press, find }, name) {
  await press(name, 'confirm');
  const dialog = await waitFor(page, 'body > app-dialog >>> dialog:modal');
  assert.ok(await isLocked(page));
  await (await dialog.$('[part=ok]')).asLocator().click();
  await find(name, `#${name} output::-p-text(true)`);
}

async function checkTagsAndCalls({ press, find }, name) {
  for (const [kind, text] of [
    ['bound', 'Ann'],
    ['parsed', 'Bob'],
  ])
    assert.equal(
      await colourOf(await find(name, `#${name} .${kind} >>> b::-p-text(${text})`)),
      'rgb(0, 128, 0)',
    );
  await press(name, 'create');
  assert.equal(await colourOf(await find(name, `.note::-p-text(Note of ${name})`)), 'rgb(0, 0, 255)');
}

async function sharesOnePage(shell) {
  const { page, mount, unmount, press, find } = shell;
  // The shell's copy, if it has one, is the first to show something.
  await page.evaluate(() => window.createApi?.toast('Shell').close());
  await mount(...APPS);
  for (const name of APPS) {
    await press(name, 'header');
    await showing(page, 'body > app-header', name);
    await page.locator('app-header >>> [part=action]').click();
    await find(name, `#${name} output::-p-text(shared)`);
    for (const action of ['toast', 'content']) await press(name, action);
    await waitFor(page, `body > app-toast-region ::-p-text(Hi from ${name})`);
    await waitFor(page, `body > app-toast-region ::-p-text(Content of ${name})`);
    await answerConfirm(shell, name);
    await checkTagsAndCalls(shell, name);
  }
  assert.deepEqual([await count(page, 'app-header'), await count(page, 'app-toast-region')], [1, 1]);

  for (const name of APPS) {
    await (await find(name, `#${name} .everything`)).evaluate((button) => button.click());
    await showing(page, 'body > app-loader', 'Working');
    await unmount(name);
    await whenFree(page);
    assert.equal(await isLocked(page), false);
  }
  // The timer of the brief toast outlives the app that started it.
  await page.waitForFunction(() => document.documentElement.querySelectorAll('app-toast').length === 4);
}

describe('a Vue 2 and a Vue 3 sub-app share one header, one stack and one dialog layer', () => {
  for (const host of [...STOCK, 'qiankun, not speedy', 'wujie, destroying'])
    it(`in ${host}`, () => inShell(host, 'today', sharesOnePage));

  for (const host of STOCK)
    it(`in ${host}, with the last release in the shell`, () =>
      inShell(host, 'last', async (shell) => {
        await sharesOnePage(shell);
        // That release's own listeners throw whenever they run just after a qiankun app's code.
        if (host === 'qiankun')
          shell.complaints.splice(
            0,
            Infinity,
            ...shell.complaints.filter((text) => !text.includes('Illegal invocation')),
          );
      }));

  for (const host of ['qiankun', 'qiankun, not speedy', 'micro-app', 'single-spa'])
    it(`in ${host}, with no copy in the shell`, () => inShell(host, 'none', sharesOnePage));
});

describe('a sub-app in a frame, whose shell has no copy, warns once and shows its own', () => {
  for (const host of IN_FRAMES) {
    it(`in ${host}`, () =>
      inShell(host, 'none', async (shell) => {
        await shell.mount('three');
        await shell.press('three', 'toast');
        await shell.find('three', 'app-toast ::-p-text(Hi from three)');
        await checkTagsAndCalls(shell, 'three');
        await shell.press('three', 'loader');
        await shell.find('three', 'app-loader >>> ::-p-text(Working)');
        await shell.unmount('three');
        await whenFree(shell.page);
        assert.equal(await isLocked(shell.page), false);
        assert.match(shell.complaints.shift(), /has no copy of the library.*vue-element-bridge\/define/);
      }));
  }
});

describe("a sub-app with no bundler calls the shell's copy", () => {
  for (const host of STOCK) {
    it(`in ${host}`, () =>
      inShell(host, 'today', async (shell) => {
        await shell.mount('plain');
        await shell.press('plain', 'toast');
        await showing(shell.page, 'body > app-toast-region app-toast', 'Hi from plain');
        await answerConfirm(shell, 'plain');
      }));
  }
});

describe("a built-in tag in a sub-app's template renders", () => {
  for (const host of STOCK) {
    it(`in ${host}`, () =>
      inShell(host, 'today', async ({ mount, press, find }) => {
        await mount('three');
        await press('three', 'spinner');
        await find('three', '.inline >>> ::-p-text(Inline)');
      }));
  }
});

describe('a sub-app that runs in a frame, and is mounted twice,', () => {
  for (const host of IN_FRAMES) {
    it(`has styled calls and frees the page each time, in ${host}`, () =>
      inShell(host, 'today', async (shell) => {
        for (let round = 0; round < 2; round++) {
          await shell.mount('three');
          await checkTagsAndCalls(shell, 'three');
          await shell.press('three', 'imported');
          await showing(shell.page, 'body > app-loader', 'Imported');
          await shell.unmount('three');
          await whenFree(shell.page);
        }
      }));
  }
});

it("styles a component call under qiankun's style isolation, with callTarget", () =>
  inShell('qiankun, with style isolation', 'today', async (shell) => {
    await shell.mount(...APPS);
    for (const name of APPS) await checkTagsAndCalls(shell, name);
  }));

describe('a kept-alive sub-app hides its loader and keeps its components until it is back', () => {
  for (const host of ['wujie, alive', 'micro-app, alive']) {
    it(`in ${host}`, () =>
      inShell(host, 'today', async ({ page, mount, unmount, press, find }) => {
        await mount('three');
        for (const action of ['create', 'loader']) await press('three', action);
        await showing(page, 'body > app-loader', 'Working');
        await unmount('three');
        await whenFree(page);
        await mount('three');
        await showing(page, 'body > app-loader', 'Working');
        await find('three', '.note');
      }));
  }
});

/** What is on the real window and document, by the browser's own count. */
async function listenersOf(page) {
  const session = await page.createCDPSession();
  const types = [];
  for (const expression of ['window', 'document', 'document.documentElement']) {
    const { result } = await session.send('Runtime.evaluate', { expression });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    types.push(...listeners.map(({ type }) => `${expression} ${type}`));
  }
  await session.detach();
  return types.sort();
}

function countTimers() {
  const { setTimeout: set, clearTimeout: clear } = window;
  window.timers = new Set();
  window.setTimeout = (callback, delay) => {
    const timer = set(() => (window.timers.delete(timer), callback()), delay);
    if (new Error().stack.includes('bridge.global.js')) window.timers.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => (window.timers.delete(timer), clear(timer));
}

describe('twenty mounts leave nothing behind', () => {
  for (const host of [...STOCK, 'wujie, destroying']) {
    it(`in ${host}`, () =>
      inShell(host, 'today', async ({ page, unmount }) => {
        await page.evaluate(countTimers);
        // The test's own queries would keep the elements that they find, so the page does the looking.
        async function round(name) {
          await page.evaluate(
            async (...args) => {
              await window.shell.mount(...args);
              await window.shell.press(args[1], 'everything');
            },
            host,
            name,
          );
          await unmount(name);
          await whenFree(page);
        }
        const rest = () =>
          page.waitForFunction(() => !window.timers.size && !document.body.matches(':has(app-toast)'));

        for (const name of APPS) await round(name);
        await rest();
        const before = await listenersOf(page);
        for (let count = 0; count < 9; count++) for (const name of APPS) await round(name);
        await rest();
        assert.deepEqual(await listenersOf(page), before);
        assert.equal(await isLocked(page), false);

        const survivors = await page.evaluate(async () => {
          for (let count = 0; count < 3; count++) {
            await new Promise(requestAnimationFrame);
            await window.gc({ type: 'major', execution: 'async' });
          }
          return window.tracked.map((reference, index) => (reference.deref() ? index : [])).flat();
        });
        assert.deepEqual(survivors, []);
      }));
  }
});
