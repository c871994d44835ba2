// Each request's own page, on a server.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { createApp, createSSRApp, h, inject, ref, useSSRContext, watch } from 'vue';
import { renderToString } from 'vue/server-renderer';
import bridge, { defineElement } from 'vue-element-bridge';
import { renderElements } from 'vue-element-bridge/server';
import { ROOT } from '../../scripts/lib/run.mjs';
import { vueFlags } from '../runner/vue-flags.mjs';
import { inBrowser, waitFor } from './support/browser.mjs';
import { scratch } from './support/scratch.mjs';

const pageOf = (body) => `<!doctype html><html><head></head><body>${body}</body></html>`;

async function render(html, options) {
  const errors = [];
  return {
    html: await renderElements(html, { onError: ({ message }) => errors.push(message), ...options }),
    errors,
  };
}

defineElement('user-name', {
  async setup() {
    const user = inject('user');
    for (let turn = 0; turn < user.turns; turn++) await setImmediate();
    if (user.fate === 'hangs') await new Promise(() => {});
    if (user.fate === 'fails') throw new Error('No data');
    return () => h('b', user.name);
  },
});

async function respond(user, pluginOptions, template = '<p></p>') {
  const app = createSSRApp({
    created() {
      if (user.name) this.$setHeader(user.name);
    },
    template,
  })
    .use(bridge, pluginOptions)
    .provide('user', user);
  return render(pageOf(`${await renderToString(app)}<user-name></user-name>`), {
    app,
    timeout: user.fate === 'hangs' ? 20 : undefined,
  });
}

it('200 overlapping requests each see only their own user, and none is kept', async () => {
  const kept = [];
  await Promise.all(
    Array.from({ length: 200 }, async (_, index) => {
      const user = {
        name: `user-${index}-`,
        turns: (index * 7) % 13,
        fate: { 3: 'fails', 5: 'hangs' }[index % 10],
      };
      kept.push(new WeakRef(user));
      const { html, errors } = await respond(user);
      assert.deepEqual([...new Set(html.match(/user-\d+-/g))], [user.name]);
      assert.deepEqual(
        [html.includes(`<b>${user.name}</b>`), errors.length],
        user.fate ? [false, 1] : [true, 0],
      );
    }),
  );
  setFlagsFromString('--expose-gc');
  for (let round = 0; round < 3; round++) await setImmediate().then(runInNewContext('gc'));
  assert.equal(kept.filter((each) => each.deref()).length, 0);
});

describe("a request's header", () => {
  it("goes into the page's own element", async () => {
    const { html } = await respond({ name: 'Mine' }, {}, '<app-header title="Theirs" subtitle="Kept" />');
    assert.equal(html.match(/<app-header/g).length, 1);
    assert.match(html, /<h1[^>]*>Mine<[^]*>Kept</);
  });

  it('comes from the option where nothing else sets one', async () => {
    assert.match((await respond({}, { header: 'Acme' })).html, /<body>.*<app-header[^]*<h1[^>]*>Acme</);
  });

  const withHeader = () => createSSRApp({}).use(bridge, { header: 'Default' });
  const headings = (html) => html.match(/(?<=<h1[^>]*>)[^<]*/g);

  for (const content of ['<main>Text</main>', 'Text', '<user-name></user-name>', ''])
    it(`is added before "${content}" in a page that leaves out <body>`, async () => {
      const app = withHeader().provide('user', { name: 'Ann', turns: 0 });
      const { html } = await render(`<!doctype html><title>Page</title>${content}`, { app });
      assert.match(html, /^<!doctype html><title>Page<\/title><body><style[^]*>Default<\/h1>/);
      assert.ok(html.split('</app-header>')[1].startsWith(content.slice(0, 11)));
    });

  it('is not added to a fragment', async () => {
    assert.equal((await render('<main>Text</main>', { app: withHeader() })).html, '<main>Text</main>');
  });

  it('can be set by a tag', async () => {
    defineElement('sets-header', {
      created() {
        this.$setHeader('From a tag');
      },
      render: () => h('i'),
    });
    for (const own of ['', '<app-header></app-header>']) {
      const { html } = await render(pageOf(`${own}<sets-header></sets-header>`), { app: withHeader() });
      assert.deepEqual(headings(html), ['From a tag']);
    }
  });

  it("goes into an element in a tag's own markup", async () => {
    defineElement('has-header', { render: () => h('app-header', { title: 'Own' }) });
    const { html } = await render(pageOf('<has-header></has-header>'), { app: withHeader() });
    assert.deepEqual(headings(html), ['Default']);
  });

  it('is rendered after another tag has timed out', async () => {
    defineElement('never-ready', { setup: () => new Promise(() => {}) });
    const { html, errors } = await render(pageOf('<never-ready></never-ready>'), {
      app: withHeader(),
      timeout: 0,
    });
    assert.deepEqual([headings(html), errors.length], [['Default'], 1]);
  });

  it("is in the app's own view", async () => {
    const header = {
      props: ['title'],
      inject: ['user'],
      template: '<nav>{{ title }} for {{ user.turns }}</nav>',
    };
    assert.match(
      (await respond({ name: 'Mine', turns: 2 }, { views: { header } })).html,
      /<nav>Mine for 2<\/nav>/,
    );
  });
});

it("a tag whose app was replaced is rendered with the request's", async () => {
  const appFor = (word) => createApp({}).provide('word', word);
  for (const word of ['first', 'second'])
    defineElement('one-word', { inject: ['word'], template: '<b>{{ word }}</b>' }, { app: appFor(word) });
  assert.match((await render('<one-word></one-word>', { app: appFor('own') })).html, /<b>own<\/b>/);
});

it('tags inside another overlap', async () => {
  let [count, open] = [0];
  const gate = new Promise((resolve) => (open = resolve));
  defineElement('slow-row', { setup: async () => (++count === 32 && open(), await gate, () => h('b')) });
  const { errors } = await render(`<app-toast>${'<slow-row></slow-row>'.repeat(32)}</app-toast>`, {
    timeout: 5000,
  });
  assert.deepEqual(errors, []);
});

describe('a page beyond the limits comes back unchanged', () => {
  for (const [rest, reason] of [
    ['<div>'.repeat(20_000), /512 elements deep/],
    ['x'.repeat(32_000_001), /32000000 characters/],
  ]) {
    it(`with ${reason}`, async () => {
      const page = `<app-header></app-header>${rest}`;
      const { html, errors } = await render(page);
      assert.ok(html === page);
      assert.match(errors.join(), reason);
    });
  }
});

it('one header in a 10 MB table runs under a 256 MB heap', () => {
  const code = `import { renderElements } from 'vue-element-bridge/server';
    const html = await renderElements('<app-header title="Big"></app-header><table>' + '<tr><td>1</td><td><b>2</b></td></tr>'.repeat(280000));
    console.log(html.includes('shadowrootmode'));`;
  const output = execFileSync(
    process.execPath,
    ['--max-old-space-size=256', '--input-type=module', '-e', code],
    { cwd: ROOT },
  );
  assert.equal(String(output).trim(), 'true');
});

describe('as in the browser', () => {
  defineElement(
    'light-table',
    { template: '<table><tbody><tr><td>1</td></tr></tbody></table>' },
    { shadow: false },
  );
  defineElement(
    'plain-text',
    { data: () => ({ text: '\nline' }), template: '<pre>{{ text }}</pre>' },
    { styles: ['b { color: red }', '@import "a.css";'], shadow: { serializable: true } },
  );

  for (const around of ['<p>', '<table><tbody>']) {
    it(`a light table in ${around} is left for the browser`, async () => {
      assert.match((await render(pageOf(`${around}<light-table></light-table>`))).errors.join(), /break out/);
    });
  }

  it('a light table in a cell is rendered', async () => {
    assert.deepEqual((await render(pageOf('<table><tr><td><light-table></light-table>'))).errors, []);
  });

  for (const pattern of [/>@import url\("a\.css"\);b/, / shadowrootserializable/, /<pre>\n\nline/])
    it(`the markup has ${pattern}`, async () =>
      assert.match((await render('<plain-text></plain-text>')).html, pattern));

  it("a tag in another library's shadow root is rendered", async () => {
    const { html } = await render(
      '<x-y><template shadowrootmode="open"><div><plain-text></plain-text></div><p></p></template></x-y>',
    );
    assert.match(html, /<pre>/);
  });
});

it('hydration keeps a leading line break, and applies styles that a CSP has blocked', async () => {
  const component = {
    data: () => ({ text: '\nline', color: 'green' }),
    template: '<pre :style="{ color }">{{ text }}</pre>',
  };
  defineElement('code-block', component);
  const contents = `import { defineElement } from 'vue-element-bridge';
    defineElement('code-block', { data: ${component.data}, template: ${JSON.stringify(component.template)} });`;
  await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    define: vueFlags('dev'),
    outfile: join(scratch, 'page.js'),
  });
  const head = `<!doctype html><meta http-equiv="Content-Security-Policy" content="style-src 'nonce-n'"><script defer src="page.js"></script>`;
  writeFileSync(
    join(scratch, 'index.html'),
    await renderElements(`${head}<code-block></code-block>`, { nonce: 'n' }),
  );

  await inBrowser({ '/': scratch }, async (page, complaints) => {
    const seen = await page.$eval('>>> pre', (each) => [each.textContent, getComputedStyle(each).color]);
    assert.deepEqual(seen, ['\nline', 'rgb(0, 128, 0)']);
    // The browser reports the attribute that it has blocked.
    assert.deepEqual(
      complaints.splice(0).filter((each) => !each.includes('Content Security Policy')),
      [],
    );
  });
});

describe('the elements of one tag in one page', () => {
  it('each get the CSS of the components that they render', async () => {
    const children = Object.fromEntries(
      ['red', 'blue'].map((colour) => [colour, { styles: [`i{color:${colour}}`], render: () => h('i') }]),
    );
    defineElement('colour-of', { props: ['name'], setup: (props) => () => h(children[props.name]) });
    const names = ['red', 'blue', 'blue', 'red'];
    const { html } = await render(names.map((name) => `<colour-of name="${name}"></colour-of>`).join(''));
    assert.deepEqual(html.match(/(?<=color:)\w+/g), names);
  });

  it('fail alone, even in a functional child', async () => {
    const Child = ({ text }) => h('i', text === 'bad' ? assert.fail('Bad') : text);
    defineElement('may-fail', { props: ['text'], setup: (props) => () => h(Child, props) });
    const { html, errors } = await render(
      '<may-fail text="bad"></may-fail><may-fail text="good"></may-fail>',
    );
    assert.deepEqual(errors, ['Bad']);
    assert.match(html, /^<may-fail text="bad"><\/may-fail><may-fail text="good"><template.*>good<\/i>/);
  });

  it('each have their own SSR context, which their children share', async () => {
    const contexts = [];
    const Child = { setup: () => (contexts.push(useSSRContext()), () => h('i')) };
    defineElement('with-context', { setup: () => (contexts.push(useSSRContext()), () => h(Child)) });
    await render('<with-context></with-context>'.repeat(2));
    assert.deepEqual(
      contexts.map((each) => contexts.indexOf(each)),
      [0, 0, 2, 2],
    );
  });

  it('leave no watcher running', async () => {
    const shared = ref(0);
    const seen = [];
    defineElement('with-watcher', {
      setup() {
        watch(shared, (value) => seen.push(value), { flush: 'sync' });
        shared.value++;
        return () => h('i');
      },
    });
    await render('<with-watcher></with-watcher>');
    shared.value++;
    assert.deepEqual(seen, [1]);
  });

  it("cannot end the state's attribute with a quote", async () => {
    defineElement('with-quote', { props: ['text'], render: () => h('i') });
    const { html } = await render(`<with-quote text="' onload='run()"></with-quote>`);
    const [, state] = /<style data-bridge-server='([^']*)'>/.exec(html);
    assert.equal(JSON.parse(state.replaceAll('&#39;', "'")).props.text, "' onload='run()");
  });
});

it('a light element with children needs no style attribute, which a CSP would block', async () => {
  defineElement('light-frame', { template: '<p><slot /></p>' }, { shadow: false });
  const { html } = await render('<light-frame>Text</light-frame>');
  assert.match(html, /<bridge-outlet>/);
});

it("the header's back link keeps the focus through hydration", async () => {
  writeFileSync(
    join(scratch, 'index.html'),
    await renderElements(pageOf('<app-header title="Order" back-href="/orders"></app-header>')),
  );
  await inBrowser({ '/dist/': join(ROOT, 'dist'), '/': scratch }, async (page) => {
    await page.keyboard.press('Tab');
    await page.addScriptTag({ url: '/dist/bridge.global.js' });
    const back = await waitFor(page, '>>> button[part=back]');
    assert.ok(await back.evaluate((button) => button.matches(':focus')));
  });
});
