import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { DEMO_FOLDERS } from '../../scripts/lib/demo-folders.mjs';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, waitFor } from './support/browser.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));
const names = (items) => items.map(({ name }) => name);
const { customElements, 'web-types': webTypes } = JSON.parse(read('package.json'));
const elements = JSON.parse(read(customElements)).modules[0].declarations;

describe('the package', () => {
  it('exports the promised names and no others', async () => {
    const promised =
      `AppDialog AppHeader AppLoader AppToast alert batchDestroy choose closeAll configure confirm create createAPI
      default defineElement html loading prompt setHeader toast useAPI useBridge useElement useHeader wrap`.split(
        /\s+/,
      );
    assert.deepEqual(Object.keys(await import('vue-element-bridge')), promised);
    const ofVue2 = [...read('dist/vue2/src/vue2.js').matchAll(/export \{ (.+) \}/g)].flatMap(([, list]) =>
      list.replace('bridge as ', '').split(', '),
    );
    assert.deepEqual(
      ofVue2.sort(),
      promised.filter((name) => name !== 'useElement'),
    );
  });

  it('has a source map for each script, and no `any` in its declarations', () => {
    const files = filesIn('dist');
    assert.deepEqual(
      files.filter((file) => file.endsWith('.js') && !existsSync(join(ROOT, `${file}.map`))),
      [],
    );
    const code = (file) => read(file).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
    assert.deepEqual(
      files.filter((file) => file.endsWith('.d.ts') && /\bany\b/.test(code(file))),
      [],
    );
  });

  it('has a lint rule that refuses an import against the layers', async () => {
    const lint = async (code, filePath) =>
      (await new ESLint({ cwd: ROOT }).lintText(code, { filePath }))[0].messages.map(
        ({ message }) => message,
      );
    assert.deepEqual(await lint("import 'vue';\nimport '../dom/tree.js';", 'src/services/x.ts'), [
      'src/services may not import vue',
    ]);
    assert.deepEqual(await lint("export * from '../../src/services/create.js';", 'elements/toast/x.ts'), [
      'elements may not import src/services',
    ]);
    assert.match(
      (await lint('export const { body } = document;', 'src/services/x.ts'))[0],
      /this is not the page/,
    );
    assert.deepEqual(await lint("import './slots.js';", 'src/wrap/features/x.ts'), [
      'the feature x may not import slots',
    ]);
    assert.deepEqual(await lint("export type { ElementHost } from './host.js';", 'src/wrap/definition.ts'), [
      'import circle: src/wrap/host.ts > src/wrap/definition.ts',
    ]);
  });
});

describe('editor data', () => {
  it("has the header's attributes, slots and events, and nothing internal", () => {
    const [header] = elements;
    assert.deepEqual(names(header.attributes), [
      'title',
      'subtitle',
      'back',
      'back-href',
      'back-fallback',
      'back-label',
      'centered',
      'no-sticky',
    ]);
    assert.deepEqual(
      [names(header.slots), names(header.events)],
      [
        ['', 'start', 'end'],
        ['back', 'navigate'],
      ],
    );
  });

  for (const { tagName, attributes, slots, events, cssParts, cssProperties } of elements) {
    it(`describes all of <${tagName}>, as does its page of the docs`, () => {
      const kind = tagName.slice(4);
      const source = filesIn('elements')
        .filter((file) => file.includes(kind) && file.endsWith('.vue'))
        .map(read)
        .join();
      const used = (pattern) => [...new Set([...source.matchAll(pattern)].map(([, name]) => name))].sort();
      assert.deepEqual(names(cssParts).sort(), used(/\spart="(.+?)"/g));
      assert.deepEqual(
        used(/var\((--bridge[\w-]+)/g).filter((name) => !names(cssProperties).includes(name)),
        [],
      );

      const all = [...attributes, ...slots, ...events, ...cssParts, ...cssProperties];
      assert.deepEqual(names(all.filter(({ description }) => !description)), []);
      const docs = read(`docs/${kind === 'header' ? kind : `${kind}s`}.md`) + read('docs/theming.md');
      assert.deepEqual(
        names(all).filter((name) => name && !docs.includes(`\`${name}\``)),
        [],
      );
    });
  }

  it('is converted for JetBrains and VS Code', () => {
    const tags = ['app-header', 'app-toast', 'app-loader', 'app-dialog'];
    assert.deepEqual(names(JSON.parse(read(webTypes)).contributions.html.elements), tags);
    const vsCode = JSON.parse(read('dist/vscode.html-custom-data.json')).tags;
    assert.deepEqual(names(vsCode), tags);
    assert.ok(names(vsCode[1].attributes.find(({ name }) => name === 'type').values).includes('success'));
  });
});

describe('the demo', () => {
  it('shows something for each sample', async () => {
    await inBrowser(DEMO_FOLDERS, async (page) => {
      const buttons = () => page.$$('.sample > div > button');
      const { length } = await buttons();
      assert.ok(length >= 10);
      // One sample loads the page again, so each button is looked up anew.
      for (let index = 0; index < length; index++) {
        await waitFor(page, '.sample');
        await (await buttons())[index].click();
        await waitFor(
          page,
          'app-toast, app-loader, app-dialog, bridge-host, star-rating, star-field, app-header >>> [part=back]',
        );
        await page.evaluate(() => (window.createApi.closeAll(), window.createApi.setHeader({})));
      }
    });
  });
});
