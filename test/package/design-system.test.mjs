import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/lib/run.mjs';
import { inBrowser, showing } from './support/browser.mjs';
import { copyOf, install, pack, shell } from './support/scratch.mjs';

const project = copyOf('examples/design-system', 'design-system');
const write = (name, text) => writeFileSync(join(project, name), text);

const PAGES = {
  'a plain page': `document.body.innerHTML = '<form><acme-user-card visits="2"></acme-user-card><acme-stepper name="seats" value="3">';
    document.querySelector('acme-user-card').user = { name: 'Ann' };`,
  React: `import './dist/acme.js'; import { createElement as h } from 'react'; import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('div')).render(
      h('form', null, h('acme-user-card', { user: { name: 'Ann' }, visits: 2 }), h('acme-stepper', { name: 'seats', value: '3' })));`,
  'Vue 2': `import './dist/acme.js'; import Vue from 'vue2/dist/vue.esm.js'; Vue.config.ignoredElements = [/^acme-/];
    new Vue({ el: 'div', template: '<form><acme-user-card :user="{ name: \\'Ann\\' }" visits="2" /><acme-stepper name="seats" value="3" /></form>' });`,
};

describe('examples/design-system, built once', () => {
  before(() => {
    install(project, pack());
    shell('npm run build', project);
  });

  for (const [name, contents] of Object.entries(PAGES)) {
    it(`works in ${name}`, async () => {
      await build({
        stdin: { contents, resolveDir: project },
        nodePaths: [join(ROOT, 'node_modules')],
        bundle: true,
        minify: true,
        outfile: join(project, 'page.js'),
        logLevel: 'silent',
      });
      write(
        'index.html',
        `<!doctype html><meta charset="utf-8"><div></div>${contents.includes('import') ? '' : '<script src="dist/acme.iife.js"></script>'}<script src="page.js"></script>`,
      );
      await inBrowser({ '/': project }, async (page) => {
        await showing(page, 'acme-user-card', 'Ann, visit 3');
        assert.equal(
          await page.$eval('>>> .avatar', (each) => getComputedStyle(each).backgroundColor),
          'rgb(0, 128, 0)',
        );
        await page.click('>>> [aria-label=More]');
        assert.equal(await page.$eval('form', (form) => new FormData(form).get('seats')), '4');
      });
    });
  }

  it('is described, with its comments', () => {
    const read = (name) => JSON.parse(readFileSync(join(project, 'dist', name), 'utf8'));
    const card = read('custom-elements.json').modules[0].declarations.at(-1);
    assert.deepEqual(
      [card.description, card.attributes[0].description, card.events[0].type.text],
      ['A person, with a count of their visits.', 'Who it is.', 'CustomEvent<string>'],
    );
    assert.equal(read('web-types.json').contributions.html.elements.length, 3);
  });

  it('has types that reject a wrong prop in the DOM, in a Vue template and in JSX', () => {
    cpSync(join(ROOT, 'test/types/design-system'), join(project, 'checks'), { recursive: true });
    const check = (types, ...include) => {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'preserve',
        target: 'es2022',
        jsx: 'preserve',
        skipLibCheck: types.length > 0,
        types,
      };
      write(
        'tsconfig.json',
        JSON.stringify({ compilerOptions, include: ['dist/elements.d.ts', ...include] }),
      );
      shell(`"${join(ROOT, 'node_modules/.bin/vue-tsc')}"`, project);
    };
    check([], 'checks/dom.ts');
    symlinkSync(join(ROOT, 'node_modules/@types/react'), join(project, 'node_modules/react'));
    check(['vue-element-bridge/vite'], 'checks');
  });
});
