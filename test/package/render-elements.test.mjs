import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createApp, h } from 'vue';
import { defineElement } from 'vue-element-bridge';
import { renderElements } from 'vue-element-bridge/server';
import '../fixtures/server-elements.js';
import { atUrl, layoutShift, showing } from './support/browser.mjs';
import { copyOf, install, pack, shell } from './support/scratch.mjs';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const textOf = (html) => html.replace(/<style[^]*?<\/style>|<[^>]*>/g, '');

describe('renderElements', () => {
  it('changes no other byte, no look-alike, and nothing in a second pass', async () => {
    const tag = '<app-loader></app-loader>';
    const lookAlikes = `<!-- ${tag} --><script>'${tag}'</script><textarea>${tag}</textarea><template>${tag}</template><svg>${tag}</svg>`;
    const html = `\ufeff<HTML lang=de>\r\n😀${lookAlikes}<APP-LOADER  title='a>b'></app-loader ><p>`;
    const once = await renderElements(html);
    assert.equal(once.replace(/<template shadowrootmode[^]*<\/template>/, ''), html);
    assert.deepEqual(once.match(/shadowrootmode|Wird geladen/g), ['shadowrootmode', 'Wird geladen']);
    const all = await renderElements('<outer-one count="2" at="2024"><light-one>Hi</light-one></outer-one>');
    assert.deepEqual([await renderElements(once), await renderElements(all)], [once, all]);
  });

  for (const option of ['app', 'configureApp']) {
    it(`never renders a tag with the ${option} of another request`, async () => {
      const tag = `hello-${option.toLowerCase()}`;
      const Hello = { inject: ['name'], template: 'Hello {{ name }}' };
      const causes = [];
      async function respond(name) {
        const configureApp = (app) => app.provide('name', name);
        defineElement(tag, Hello, option === 'app' ? { app: configureApp(createApp({})) } : { configureApp });
        await setImmediate();
        return textOf(
          await renderElements(`<${tag}></${tag}>`, { onError: ({ message }) => causes.push(message) }),
        );
      }
      assert.deepEqual(await Promise.all([respond('Ann'), respond('Bob')]), ['', '']);
      assert.match(causes[0], /was replaced while the server runs.*call defineElement once/);
    });
  }

  it('keeps text from attributes and CSS in its place, and leaves what cannot be kept to the browser', async () => {
    const bad = '</template></style><!--';
    defineElement('say-it', {
      props: ['text'],
      template: '{{ text }}',
      styles: [`p::after { content: "${bad}" }`],
    });
    defineElement('raw-html', { props: ['text'], template: '<p v-html="text"></p>' });
    defineElement('throw-it', { setup: () => JSON.parse('{'), template: '<p></p>' });
    const failed = [];
    const html = await renderElements(
      `<say-it text="${bad}"></say-it><raw-html text="${bad}"></raw-html><throw-it></throw-it>`,
      { nonce: '"a', onError: (_, tag) => failed.push(tag) },
    );
    const [, inserted] = /(<template shadowrootmode[^]*?)<\/say-it>/.exec(html);
    assert.deepEqual(inserted.match(/<\/\w+>|<!--|nonce="[^"]*"/g), [
      'nonce="&#34;a"',
      '</style>',
      '</template>',
    ]);
    assert.deepEqual([failed.sort(), html.match(/shadowrootmode/g).length], [['raw-html', 'throw-it'], 1]);
  });

  it('leaves markup to the browser that the parser would not keep in its place', async () => {
    const Raw = { props: ['text'], template: '<span v-html="text"></span>' };
    defineElement('raw-shadow', Raw);
    defineElement('raw-light', Raw, { shadow: false });
    const isLeft = async (around, tag, text) => {
      const html = `${around}<${tag} text="${text}"></${tag}>`;
      let failures = 0;
      return (await renderElements(html, { onError: () => failures++ })) === html && failures === 1;
    };
    for (const text of ["<a href='x", '<!-- x', '<textarea>', '<template>', '<svg><![CDATA['])
      assert.ok(await isLeft('', 'raw-shadow', text), text);
    for (const text of ['<table>', '</section>x', '<b>bold', '<div>block</div>'])
      assert.ok(await isLeft('<section><p>', 'raw-light', text), text);
    assert.ok(await isLeft('<form>', 'raw-light', '<form><input></form>'));
    for (const tag of ['raw-shadow', 'raw-light'])
      assert.ok(!(await isLeft('<table><tr><td>', tag, "<div class='a'>1 < 2<textarea></textarea></div>")));
  });

  it('gives each call ids of its own', async () => {
    const idOf = async () => /<p id="(.+?)"/.exec(await renderElements('<light-one></light-one>'))[1];
    assert.notEqual(await idOf(), await idOf());
  });

  it('refuses endless nesting, and what is no string', async () => {
    defineElement('and-again', { render: () => [h('and-again'), h('and-again')] });
    await assert.rejects(renderElements('<and-again></and-again>'), /<and-again> is nested more than 100/);
    const nested = (depth) => renderElements('<page-one>'.repeat(depth));
    assert.equal((await nested(100)).match(/shadowrootmode/g).length, 100);
    await assert.rejects(nested(101), /nested more than 100/);
    await assert.rejects(renderElements(Buffer.from('')), TypeError);
  });

  it('keeps requests apart, and nothing of 10,000 of them', async () => {
    const apps = [];
    const configureApp = (app, element) =>
      apps.push(new WeakRef(app.provide('who', element.getAttribute('who'))));
    defineElement(
      'who-is',
      { inject: ['who'], serverPrefetch: () => setImmediate(), template: '{{ who }}' },
      { configureApp },
    );
    const names = Array.from({ length: 10_000 }, (_, index) => `user${index}`);
    assert.deepEqual(
      await Promise.all(
        names.map(async (name) => textOf(await renderElements(`<who-is who="${name}"></who-is>`))),
      ),
      names,
    );
    await setImmediate();
    collectGarbage();
    assert.equal(apps.filter((app) => app.deref()).length, 0);
  });
});

describe('examples/server', () => {
  it('shows all with no script, and then hydrates with no shift, keeping typed text and the focus', async (test) => {
    const project = copyOf('examples/server', 'server');
    install(project, pack());
    shell('npm run build', project);
    const server = spawn('node', ['server.js'], {
      cwd: project,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    test.after(() => server.kill());
    const url = String((await once(server.stdout, 'data'))[0]).trim();

    await atUrl('about:blank', async (page) => {
      await page.setJavaScriptEnabled(false);
      await page.goto(url);
      await page.setJavaScriptEnabled(true);
      await showing(page, 'app-header', 'Home');
      await page.type('>>> input', 'Ann');
      const layout = () =>
        page.$$eval('body *, >>> [part], >>> p', (all) =>
          all.map((each) => JSON.stringify(each.getBoundingClientRect())),
        );
      const before = await layout();
      assert.equal(await page.$eval('app-dialog', (each) => each.innerText), '');
      await page.evaluate(() =>
        import('/elements.js').then(() => document.querySelector('guest-book').updateComplete),
      );
      await page.keyboard.type('a');
      await showing(page, 'guest-book', 'Hello Anna, visit 3');
      assert.deepEqual(await layout(), before);
      assert.equal(await layoutShift(page), 0);
    });
  });
});
