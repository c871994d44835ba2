// Times us beside the peers: production builds, contenders interleaved, medians. `npm run bench -- toasts` runs only the groups named.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/lib/browsers.mjs';
import { ROOT } from '../../scripts/lib/run.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { vueFlags } from '../runner/vue-flags.mjs';
import { median } from './support.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 21);
/** Leaves out the garbage collection before each timing, which also makes V8 drop much of its optimised code. */
const IS_WARM = !!process.env.WARM;
const WARM_UPS = 3;
/** The runs at ten times the count are slow, so they take part only in one round of this many. */
const TENFOLD_EVERY = 5;
const TENFOLD = ', count x 10';

/**
 * `against` is the contender that the others are divided by, and `control` is that one run twice. `tenfold` are those
 * that also run at ten times the count. With `isCold`, each round has a fresh page.
 */
const GROUPS = {
  hostApp: { count: 5000, against: 'no plugin', tenfold: [] },
  vue3Elements: { count: 1000, against: 'defineCustomElement', weigh: true },
  vue2Elements: { count: 1000, against: '@vue/web-component-wrapper', weigh: true },
  firstToast: { count: 1, against: 'Element Plus', tenfold: [], isCold: true },
  toasts: { count: 5, against: 'Notyf' },
  calls: { count: 1000, against: 'vue-create-api' },
  followingCalls: { count: 1000, against: 'vue-create-api', tenfold: ['ours'] },
  delayedLoaders: { count: 1000, against: 'ours' },
  stackedDialogs: { count: 10, against: '<dialog>' },
  pageStyles: { count: 200, against: 'ours' },
  appendedChildren: { count: 1000, against: 'ours', tenfold: ['ours', 'ours, shadow: false'] },
  slottedChildren: { count: 1000, against: 'ours', tenfold: ['ours', 'ours, shadow: false'] },
};

async function bundle(folder) {
  const vue2 = join(ROOT, 'node_modules/vue2/dist/vue.runtime.esm.js');
  const resolveVue2 = (bundler) =>
    bundler.onResolve({ filter: /^vue2?$/ }, ({ path, importer }) =>
      path === 'vue2' || importer.includes(join('dist', 'vue2')) ? { path: vue2 } : null,
    );
  await build({
    entryPoints: [join(ROOT, 'test/bench/page.js')],
    outdir: folder,
    bundle: true,
    format: 'esm',
    minify: true,
    define: vueFlags('prod'),
    plugins: [{ name: 'vue2', setup: resolveVue2 }],
  });
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><link rel="stylesheet" href="page.css"><script type="module" src="page.js"></script><body>',
  );
}

/** The JavaScript heap that each element keeps alive, in bytes. */
async function weigh(page, count) {
  const session = await page.createCDPSession();
  const used = async () => {
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  const before = await used();
  await page.evaluate((each) => window.bench.create(each), count);
  const after = await used();
  await page.evaluate(() => window.bench.clear());
  return (after - before) / count;
}

/** In a context of its own, and so in a process that has compiled nothing. */
async function openPage() {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.goto(server.url);
  return page;
}

const closePage = (page) => page.browserContext().close();

async function measure(group, { count, against, tenfold = ['ours', against], weigh: isWeighed, isCold }) {
  const index = await openPage();
  const names = await index.evaluate((each) => window.bench.namesIn(each), group);
  await closePage(index);

  // On one page, the contenders would share Vue's code and what V8 has learned about it. A tenfold run has its own page
  // too, because the heap that it grows would spare the smaller run its garbage collections.
  const pages = new Map();
  async function pageOf(run) {
    if (isCold && pages.has(run)) await closePage(pages.get(run));
    if (isCold || !pages.has(run)) {
      pages.set(run, await openPage());
      await pages.get(run).evaluate((...args) => window.bench.load(...args), group, run.name);
    }
    await pages.get(run).bringToFront();
    return pages.get(run);
  }

  const runs = [
    ...names.map((name) => ({ label: name, name, count })),
    ...[...new Set(tenfold)].map((name) => ({ label: `${name}${TENFOLD}`, name, count: count * 10 })),
  ];
  const samples = new Map(runs.map((run) => [run, []]));
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    // A new order each round, or one contender would always run in the wake of a tenfold run.
    const [order] = fc.sample(fc.shuffledSubarray(runs, { minLength: runs.length }), {
      seed: round,
      numRuns: 1,
    });
    for (const run of order.filter((each) => each.count === count || (round + 1) % TENFOLD_EVERY === 0)) {
      const sample = await (
        await pageOf(run)
      ).evaluate((...args) => window.bench.round(...args), run.count, IS_WARM);
      if (round >= 0) samples.get(run).push(sample);
    }
  }
  // Afterwards, since these collections also throw away compiled code.
  for (let round = 0; isWeighed && round < Math.min(ROUNDS, 3); round++) {
    for (const run of runs.slice(0, names.length))
      samples.get(run)[round].heap = await weigh(await pageOf(run), count);
  }
  for (const page of pages.values()) await closePage(page);
  return (figure) =>
    Object.fromEntries(
      runs.map((run) => [run.label, median(samples.get(run).flatMap((sample) => sample[figure] ?? []))]),
    );
}

function print(title, unit, results, against) {
  if (results.ours == null) return;
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(results).filter(([, each]) => each != null)) {
    const [base, of] = name.endsWith(TENFOLD)
      ? [results[name.replace(TENFOLD, '')], 'itself']
      : [results[against], ''];
    console.log(
      `  ${name.padEnd(40)} ${value.toFixed(unit === 'B' ? 0 : 2).padStart(9)} ${unit}  ${(value / base).toFixed(2)}x ${of}`,
    );
  }
}

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
await bundle(folder);
// Isolated, for a finer clock.
const server = await serve(
  { '/': folder },
  {
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
);
const browser = await puppeteer.launch(chromiumOptions());
try {
  console.log(
    `${await browser.version()}, ${cpus().length} x ${cpus()[0].model}; medians of ${ROUNDS} rounds`,
  );
  for (const [group, settings] of Object.entries(GROUPS)) {
    if (process.argv[2] && !process.argv.includes(group)) continue;
    const medians = await measure(group, settings);
    print(`${group}: create ${settings.count}`, 'ms', medians('create'), settings.against);
    print(`${group}: the script of that`, 'ms', medians('script'), settings.against);
    print(`${group}: update both props`, 'ms', medians('update'), settings.against);
    print(`${group}: heap per element`, 'B', medians('heap'), settings.against);
  }
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
