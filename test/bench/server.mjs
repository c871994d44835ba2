// Times `renderElements` beside Vue's `renderToString` of the same components, and beside @lit-labs/ssr.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { median, times } from './support.mjs';

process.env.NODE_ENV = 'production';
const { render } = await import('@lit-labs/ssr');
const { collectResult } = await import('@lit-labs/ssr/lib/render-result.js');
const { html } = await import('lit');
const { createSSRApp, h } = await import('vue');
const { renderToString } = await import('vue/server-renderer');
const { defineElement } = await import('vue-element-bridge');
const { renderElements } = await import('vue-element-bridge/server');
const { litCard } = await import('./contenders/lit-card.mjs');

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const css = Array.from({ length: 30 }, (_, index) => `.c${index} { margin: ${index}px }`).join('');
const Card = {
  props: { label: String, count: Number },
  setup: (props) => () => h('p', `${props.label} ${props.count}`),
};

defineElement('b-ours', Card, { styles: css });
defineElement('b-bare', Card);
customElements.define('b-lit', litCard(css));

const pageOf = (tag, count) =>
  times(count, (index) => `<${tag} label="one" count="${index}"></${tag}>`).join('');
const [small, large, plain] = [pageOf('b-ours', 1000), pageOf('b-ours', 10_000), pageOf('b-other', 1000)];

const contenders = {
  renderToString: () =>
    renderToString(createSSRApp(() => times(1000, (count) => h(Card, { label: 'one', count })))),
  ours: () => renderElements(small),
  '@lit-labs/ssr': () =>
    collectResult(render(times(1000, (count) => html`<b-lit label="one" count=${count}></b-lit>`))),
  'ours, count x 10': () => renderElements(large),
  'ours, none of our tags': () => renderElements(plain),
};

const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
for (let round = -3; round < ROUNDS; round++) {
  for (const [name, run] of Object.entries(contenders)) {
    const start = performance.now();
    await run();
    if (round >= 0) samples[name].push(performance.now() - start);
  }
}
for (const name in samples)
  console.log(
    `${name.padEnd(24)} ${median(samples[name]).toFixed(2).padStart(8)} ms  ${(median(samples[name]) / median(samples.renderToString)).toFixed(2)}x`,
  );

const [styled, bare] = await Promise.all(
  [small, pageOf('b-bare', 1000)].map(async (page) => gzipSync(await renderElements(page)).length),
);
console.log(
  `${css.length} bytes of CSS in each of 1,000 elements add ${((styled - bare) / 1000).toFixed(1)} gzipped bytes each`,
);

// In a process of its own, for the limit on its heap.
const largePage = fileURLToPath(new URL('large-page.mjs', import.meta.url));
console.log(
  execFileSync(process.execPath, ['--max-old-space-size=256', largePage], { encoding: 'utf8' }).trim(),
);
