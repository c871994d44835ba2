// The build, against MDN's compatibility data for the oldest browsers that we serve.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'acorn';
import { walk } from 'estree-walker';
import postcss from 'postcss';
import { ROOT } from '../../scripts/lib/run.mjs';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const FLOOR = { chrome: 100, safari: 15.4 };

const isInFloor = ({ __compat }) =>
  Object.entries(FLOOR).every(([browser, version]) =>
    [__compat.support[browser]]
      .flat()
      .some(
        ({ version_added, flags, prefix }) =>
          !flags && !prefix && parseFloat(String(version_added).replace('≤', '')) <= version,
      ),
  );

const scriptsIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(folder, name));
const treeOf = (file, ecmaVersion) =>
  parse(readFileSync(join(ROOT, file), 'utf8'), { ecmaVersion, sourceType: 'module' });
const modules = scriptsIn('dist/vue3');

function collect(files, pick) {
  const found = new Set();
  for (const file of files) walk(treeOf(file, 2020), { enter: (node) => void found.add(pick(node)) });
  return [...found].filter(Boolean).sort();
}

describe('at the floor of Safari 15.4 and Chrome 100', () => {
  it('the modules are ES2020, and CommonJS is ES2019 for webpack 4', () => {
    for (const file of scriptsIn('dist/vue2')) assert.doesNotThrow(() => treeOf(file, 2020), file);
    for (const file of scriptsIn('dist/cjs').filter((name) => !name.includes('global')))
      assert.doesNotThrow(() => treeOf(file, 2019), file);
    assert.doesNotMatch(readFileSync(join(ROOT, 'dist/bridge.global.js'), 'utf8'), /static\s*\{|\(\?<[=!]/);
    assert.deepEqual(
      collect(modules, ({ regex }) => /\(\?<[=!]/.test(regex?.pattern) && regex.pattern),
      [],
    );
  });

  it('no newer member of the DOM or the language is used outside the fallbacks', () => {
    const holders = Object.entries({ ...data.api, ...data.javascript.builtins }).filter(([name]) =>
      /^(Window|Document|ShadowRoot|Node|Element|Event|HTML(Dialog|Form|Input)?Element|CSS(StyleSheet)?|URL|AbortSignal|Array|Object|String|Promise|Map|Set|WeakMap)$/.test(
        name,
      ),
    );
    const entriesOf = (name) =>
      holders
        .flatMap(([, holder]) => holder[name] ?? holder[`${name}_static`] ?? [])
        .filter((entry) => entry.__compat);
    const names = collect(
      modules.filter((file) => !file.includes('fallbacks')),
      (node) => node.type === 'MemberExpression' && !node.computed && node.property.name,
    );
    const newer = names.filter((name) => entriesOf(name).length && !entriesOf(name).some(isInFloor));
    // In order: undefined, which reads as no full screen; JSON's; a link's, not a form's; reached only with ElementInternals; our own.
    assert.deepEqual(newer, ['fullscreenElement', 'parse', 'rel', 'requestSubmit', 'restore']);
  });

  it('newer CSS is under @supports, or is a refinement', () => {
    const sheets = collect(
      modules.filter((file) => /\.(vue|css)\d*\.js$/.test(file)),
      ({ value }) => typeof value === 'string' && /\{.+:.+\}$/s.test(value) && value,
    );
    const newer = new Set();
    const check = (kind, name) => kind[name]?.__compat && !isInFloor(kind[name]) && newer.add(name);
    const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
    for (const root of sheets.map((css) => postcss.parse(css))) {
      root.walkAtRules('supports', (rule) => rule.remove());
      root.walkRules(({ selector }) =>
        namesIn(selector, /:([\w-]+)/g).forEach((name) => check(data.css.selectors, name)),
      );
      root.walkDecls(({ prop, value }) => {
        check(data.css.properties, prop);
        for (const name of namesIn(value, /([\w-]+)\(/g))
          [data.css.types, data.css.types.color].forEach((kind) => check(kind, name));
        if (/\d[dsl]v[hw]/.test(value)) newer.add(value);
      });
    }
    assert.ok(sheets.length > 5);
    assert.deepEqual([...newer].sort(), ['dir', 'overscroll-behavior', 'scrollbar-width', 'user-select']);
  });
});
