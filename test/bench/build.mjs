// Times a build of generated components with the plugin, beside the same one with @vitejs/plugin-vue alone.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import elements from 'vue-element-bridge/vite';
import { ROOT } from '../../scripts/lib/run.mjs';
import { median } from './support.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** Each round has other text, so that the compiler's caches help nobody. */
const component = (index, salt) => `<script setup lang="ts">
defineProps<{ label${index}: string; count${index}: number; open?: boolean; items?: string[]; user?: object }>(); // ${salt}
</script>
<template><p :class="{ open }">{{ label${index} }} {{ count${index} }}</p></template>
<style scoped>p { margin: ${index}px }</style>`;

async function timed(count, kind) {
  // Inside the package, so that its own name resolves.
  const root = mkdtempSync(join(ROOT, '.bench-'));
  try {
    mkdirSync(join(root, 'src/elements'), { recursive: true });
    const indexes = [...Array(count).keys()];
    for (const index of indexes)
      writeFileSync(join(root, `src/elements/MyCard${index}.vue`), component(index, root));
    const byHand = indexes.map(
      (index) =>
        `import C${index} from './src/elements/MyCard${index}.vue'; defineElement('my-card${index}', C${index});`,
    );
    const entries = {
      alone: `import { defineElement } from 'vue-element-bridge'; ${byHand.join('\n')}`,
      eager: `import 'virtual:elements';`,
      lazy: `import 'virtual:elements/lazy';`,
    };
    writeFileSync(join(root, 'main.js'), entries[kind]);
    const plugins =
      kind === 'alone'
        ? [vue({ features: { customElement: true } })]
        : [vue(), elements({ describe: false })];
    const start = performance.now();
    const { output } = await build({
      root,
      plugins,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rollupOptions: { input: join(root, 'main.js') } },
    });
    return { time: performance.now() - start, bytes: gzipSync(output[0].code, { level: 9 }).length };
  } finally {
    rmSync(root, { recursive: true });
  }
}

const lazyBytes = [];
for (const count of [20, 200]) {
  const samples = { alone: [], eager: [], lazy: [] };
  for (let round = -1; round < ROUNDS; round++)
    for (const kind in samples) samples[kind][Math.max(round, 0)] = await timed(count, kind);
  const timeOf = (kind) => median(samples[kind].map(({ time }) => time));
  for (const kind in samples)
    console.log(
      `${count} components, ${kind}: ${timeOf(kind).toFixed(0)} ms, ${(timeOf(kind) / timeOf('alone')).toFixed(2)}x`,
    );
  lazyBytes.push(samples.lazy[0].bytes);
}
console.log(
  `the lazy entry: ${((lazyBytes[1] - lazyBytes[0]) / 180).toFixed(0)} gzipped bytes for each further tag`,
);
