import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { copyOf, install, pack, scratch, shell } from './support/scratch.mjs';

const tarball = pack();

async function mainJob(page) {
  await showing(page, 'app-header', 'Home');
  assert.equal((await page.$$('app-header')).length, 1);
  await page.click('#save');
  await showing(page, 'app-loader', 'Saving');
  await page.locator('app-dialog >>> [part=ok]').click();
  await showing(page, 'app-toast', 'Saved');
  assert.equal(await page.$('app-loader, app-dialog'), null);
}

async function userCard(page) {
  const button = await showing(page, 'user-card', 'Ann, visit 3');
  assert.equal(await button.evaluate((element) => getComputedStyle(element).color), 'rgb(0, 128, 0)');
}

async function twoApps(page) {
  const press = (app, text) => page.locator(`#${app} button::-p-text(${text})`).click();
  for (const [app, title] of [
    ['orders', 'Orders'],
    ['profile', 'Profile'],
  ]) {
    await press(app, 'Set the header');
    await showing(page, 'app-header', title);
  }
  await showing(page, 'user-badge', 'Ann');
  await press('orders', 'Show the receipt');
  assert.equal(
    await (await page.waitForSelector('.receipt')).evaluate((each) => getComputedStyle(each).borderStyle),
    'dashed',
  );
  await press('orders', 'Cancel an order');
  await page.locator('app-dialog >>> [part=ok]').click();
  await showing(page, 'app-toast', 'Order cancelled');
  await press('profile', 'Sign out');
  await showing(page, 'app-toast', 'Signed out');
}

async function phoneShop(page, complaints) {
  await page.setViewport({ width: 320, height: 568, hasTouch: true, isMobile: true });
  const tap = async (selector) => {
    const element = await page.waitForSelector(selector, { visible: true });
    await page.waitForFunction(() => !document.querySelector('bridge-exit'));
    await element.tap();
  };
  await page.waitForSelector('a.card');
  await page.evaluate(() => {
    const header = document.querySelector('app-header');
    window.titles = [];
    const note = () => {
      const title = header.querySelector('h1').textContent;
      if (title !== window.titles.at(-1)) window.titles.push(title);
    };
    new MutationObserver(note).observe(header, { subtree: true, childList: true, characterData: true });
  });
  const steps = [
    ['::-p-text(Pilea)', 'Pilea'],
    ['::-p-text(Care guide)', 'Care guide'],
    ['[aria-label=Back]', 'Pilea'],
    ['[href="#/basket"]', 'Basket'],
    ['[aria-label=Back]', 'Pilea'],
    ['[aria-label=Back]', 'Fern'],
    ['::-p-text(Monstera)', 'Monstera'],
  ];
  for (const [selector, title] of steps) {
    await tap(selector);
    await page.waitForSelector(`app-header h1::-p-text(${title})`);
  }
  assert.deepEqual(
    await page.evaluate(() => window.titles),
    steps.map(([, title]) => title),
  );

  await tap('button.main');
  await page.locator('>>> [part=choice]').click();
  await page.waitForSelector('app-toast .toast ::-p-text(Added)');
  for (const selector of ['[href="#/basket"]', '::-p-text(Pay)']) await tap(selector);
  await page.waitForSelector('app-toast .error');
  assert.match(complaints.pop(), /404/);
}

/** `types` are the files of test/types that this project's own checker also has to accept. */
const EXAMPLES = {
  'script-tag': { checks: [mainJob], served: '.' },
  vue3: { checks: [mainJob, userCard], served: 'dist', types: ['services.ts', 'inference.ts', 'vue3'] },
  vue2: { checks: [mainJob, userCard], served: 'dist', types: ['vue2'] },
  react: { checks: [mainJob], served: 'dist', types: ['react'] },
  'micro-frontends': { checks: [twoApps], served: 'shell/dist' },
  'mobile-app': { checks: [phoneShop], served: 'dist' },
  rollup: { checks: [userCard], served: '.' },
};

describe('the packed tarball', () => {
  for (const [name, { checks, served, types = [] }] of Object.entries(EXAMPLES)) {
    it(`installs, type-checks, builds and runs in examples/${name}`, async () => {
      const project = copyOf(`examples/${name}`, name);
      for (const file of types)
        cpSync(join(ROOT, 'test/types', file), join(project, 'src/types', file), { recursive: true });
      install(project, tarball);
      shell('npm run build --if-present', project);
      await inBrowser({ '/': join(project, served) }, async (page, complaints) => {
        for (const check of checks) await check(page, complaints);
      });
    });
  }

  it('type-checks under node16 resolution, with declarations emitted', () => {
    shell(
      'npx tsc --ignoreConfig --strict --module node16 --target es2022 --declaration --outDir out src/types/services.ts src/types/inference.ts',
      join(scratch, 'vue3'),
    );
  });

  it('type-checks from CommonJS too', () => {
    const project = join(scratch, 'vue3');
    writeFileSync(
      join(project, 'uses.cts'),
      `import bridge, { html, toast } from 'vue-element-bridge';
      import { shown } from 'vue-element-bridge/testing';
      export const results = [bridge.version.length, toast(html\`<b></b>\`).closed, shown().toasts[0]?.message];
      // @ts-expect-error
      toast('Hi', { duration: '1' });`,
    );
    shell('npx tsc --ignoreConfig --strict --module node16 --target es2022 --noEmit uses.cts', project);
  });

  it('brings no Vue 3 to a Vue 2 project, and imports there on a server', () => {
    const project = join(scratch, 'vue2');
    assert.doesNotMatch(readFileSync(join(project, 'package-lock.json'), 'utf8'), /@vue\/runtime/);
    cpSync(join(ROOT, 'test/package/support/on-server.mjs'), join(project, 'on-server.mjs'));
    assert.equal(shell('node on-server.mjs vue-element-bridge/vue2', project).trim(), 'inert');
  });

  it('passes publint', () => {
    assert.match(shell(`node_modules/.bin/publint run --strict "${tarball}"`, ROOT), /All good/);
  });

  it('passes attw, for import and for require', () => {
    assert.match(
      shell(
        `node_modules/.bin/attw --profile node16 --exclude-entrypoints vite rollup resolver nuxt early.css -- "${tarball}"`,
        ROOT,
      ),
      /vue-element-bridge\/vue2/,
    );
  });
});

describe('a git URL', () => {
  it('installs, building on the way, and runs', async () => {
    // A repository of the working tree, so that changes are tested before they are committed.
    const repository = join(scratch, 'repository');
    const files = shell('git ls-files --cached --others --exclude-standard', ROOT).trim().split('\n');
    const deleted = shell('git ls-files --deleted', ROOT).split('\n');
    for (const file of files.filter((each) => !deleted.includes(each)))
      cpSync(join(ROOT, file), join(repository, file));
    shell(
      'git init -q && git add . && git -c user.name=test -c user.email=test@localhost commit -qm copy',
      repository,
    );

    const project = copyOf('examples/script-tag', 'from-git');
    install(project, `git+file://${repository}`);
    await inBrowser({ '/': project }, mainJob);
  });
});
