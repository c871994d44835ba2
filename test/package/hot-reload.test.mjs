import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { showing } from './support/browser.mjs';
import { inDevServer } from './support/dev-server.mjs';

const counter = (name, script = '', markup = '') => `<script setup>
import { ref } from 'vue';
${script}
const count = ref(0);
const word = 'script';
</script>
<template><button class="${name}" @click="count++">${name} template {{ word }} {{ count }}</button>${markup}</template>
<style>.${name} { color: rgb(255, 0, 0); opacity: 0.5 }</style>`;

const project = (options) => ({
  'index.html': '<!doctype html><script type="module" src="main.js"></script><my-card size="2"></my-card>',
  'Card.ce.vue': counter('card', "import Child from './Child.ce.vue';", '<Child />'),
  'Child.ce.vue': counter('child'),
  'main.js': `import { createApp } from 'vue';
    import { defineElement } from 'vue-element-bridge';
    import Card from './Card.ce.vue';
    defineElement('my-card', Card, ${options});`,
});

describe("under Vite's development server", () => {
  for (const options of [
    '{}',
    '{ app: createApp({}) }',
    '{ configureApp() {}, keepAlive: true }',
    '{ shadow: false }',
  ]) {
    it(`edits show with no page load, and only a script's loses state: ${options}`, () =>
      inDevServer(project(options), [vue()], async (page, { edit }) => {
        // By polling, since nothing observes a shadow root from outside.
        const text = (words) =>
          page.waitForFunction(
            (wanted) => {
              const card = document.querySelector('my-card');
              return (card.shadowRoot ?? card).textContent.includes(wanted);
            },
            {},
            words,
          );
        await text('card template');
        await page.evaluate(() => (window.isSameLoad = true));
        for (const [name, file] of [
          ['child', 'Child.ce.vue'],
          ['card', 'Card.ce.vue'],
        ]) {
          const button = () => page.$(`>>> .${name}`);
          await (await button()).click();
          await edit(file, ' template ', ' edited ');
          await text(`${name} edited script 1`);
          await edit(file, 'rgb(255, 0, 0); opacity: 0.5', 'rgb(0, 0, 255)');
          await page.waitForFunction(
            (each) => getComputedStyle(each).color === 'rgb(0, 0, 255)',
            {},
            await button(),
          );
          const state = await (
            await button()
          ).evaluate((each) => [each.textContent, getComputedStyle(each).opacity]);
          assert.deepEqual(state, [`${name} edited script 1`, '1']);
          await edit(file, "'script'", "'rewritten'");
          await text(`${name} edited rewritten 0`);
        }
        await edit(
          'Card.ce.vue',
          "const word = 'rewritten'",
          'const props = defineProps({ size: Number }); const word = props.size + 1',
        );
        await text('card edited 3 0');
        assert.ok(await page.evaluate(() => window.isSameLoad));
      }));
  }

  it("Vue's devtools list the elements, and their state", () => {
    const files = project('{ app: createApp({}) }');
    files['devtools.js'] =
      `import { devtools } from '@vue/devtools-kit'; devtools.init(); window.devtools = devtools;`;
    files['main.js'] = `import './devtools.js'; ${files['main.js']}`;
    return inDevServer(files, [vue()], async (page) => {
      await showing(page, 'my-card', 'card template');
      const seen = await page.evaluate(async () => {
        const { api } = window.devtools;
        const [root] = await api.getInspectorTree({ inspectorId: 'components', filter: '' });
        const [card] = root.children;
        const { state } = await api.getInspectorState({ inspectorId: 'components', nodeId: card.id });
        return [root.name, card.name, card.children[0].name, state.some(({ key }) => key === 'count')];
      });
      assert.deepEqual(seen, ['my-card', 'Card.ce', 'Child.ce', true]);
    });
  });
});
