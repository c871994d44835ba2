import {
  $,
  allElements,
  boxOf,
  expect,
  inside,
  nextFrame,
  part,
  press,
  settle,
  styleOf,
  textOf,
  type,
  until,
  visit,
} from '../support/index.js';

const EACH_KIND = `<outer-one count="2" at="2024"><lazy-one label="lazy"></lazy-one></outer-one>
<async-one></async-one><light-one><b>Slotted</b></light-one><page-one></page-one>`;

/** A page from the server, whose script has yet to arrive. */
async function served(body) {
  const frame = await visit(`server?${new URLSearchParams({ body })}`);
  Object.assign(frame.console, { warn: console.warn, error: console.error });
  frame.addEventListener('error', ({ error }) => console.error(error));
  const { document } = frame;
  return {
    document,
    find: (selector) => allElements(document).filter((each) => each.matches(selector)),
    async start() {
      await frame.eval(`import('/test/fixtures/server-elements.js')`);
      await Promise.all(allElements(document).map((each) => each.updateComplete));
      await nextFrame();
    },
  };
}

describe('an element from the server', () => {
  it('keeps its nodes, ids and styles, whatever its kind', async () => {
    const { find, start } = await served(EACH_KIND);
    const read = () => find('p').map((each) => [each.textContent, styleOf(each).color, each.id]);
    const [nodes, before] = [find('p'), read()];
    expect(before.map(([text]) => text)).to.eql([
      '3 2024 child',
      'given',
      'lazy given',
      'async',
      'light',
      'page',
    ]);
    expect(before.map(([, color]) => color)).to.eql([...Array(5).fill('rgb(0, 128, 0)'), 'rgb(0, 0, 255)']);

    await start();
    expect(read()).to.eql(before);
    expect(nodes.every((each) => each.isConnected)).to.equal(true);
    expect(find('light-one bridge-root b')).to.have.length(1);
    expect(find('style')).to.have.length(1);
  });

  it('takes the props and children that have changed meanwhile', async () => {
    const { find, start } = await served('<outer-one count="2" at="2024"></outer-one>');
    const [element] = find('outer-one');
    element.setAttribute('count', '8');
    element.at = '2030-06-01';
    element.append('late');
    await start();
    expect(textOf(element)).to.equal('9 2030 child given late');
  });

  it('keeps what the user has entered, the focus and the caret', async () => {
    const { find, start } = await served('<some-fields></some-fields>');
    find('#on')[0].click();
    find('select')[0].value = 'L';
    find('textarea')[0].value = 'Note';
    $('iframe').focus();
    find('#name')[0].select();
    find('#name')[0].focus();
    await type('An');
    await press('ArrowLeft');
    await start();
    await type('n');
    await type('o');
    expect(find('p')[0].textContent).to.equal('Anon Note true L');
  });

  for (const tag of ['choices-now', 'choices-in-child', 'choices-after-setup']) {
    it(`keeps what was chosen, and reports nothing else, in <${tag}>`, async () => {
      const { document, find, start } = await served(`<${tag}></${tag}>`);
      const { promise, resolve } = Promise.withResolvers();
      document.defaultView.gate = promise;
      for (const option of find('option')) option.selected = true;
      find('[value=left]')[0].click();
      const started = start();
      await until(() => find(tag)[0].hasUpdated);
      find('[type=checkbox]')[0].click();
      resolve();
      await started;
      await until(() => !find('style')[1]);
      await settle();
      expect([textOf(find('p')[0]), styleOf(find('p')[0]).color]).to.eql([
        'S,L true left unset',
        'rgb(0, 128, 0)',
      ]);
    });
  }

  it('takes changes after an async setup, and values that JSON lacks', async () => {
    const { find, start } = await served('<async-count count="Infinity"></async-count>');
    const [element] = find('async-count');
    element.setAttribute('count', '2');
    element.append('late');
    await start();
    expect(textOf(element)).to.equal('2 late');
  });

  it('has the cascade and the provides of the browser', async () => {
    const { find, start } = await served(
      '<siblings-one></siblings-one><light-inside></light-inside><hands-on><b slot="a"><inner-one></inner-one></b></hands-on>',
    );
    const read = () => find('p').map((each) => `${each.textContent} ${styleOf(each).color}`);
    const before = read();
    await start();
    expect(read()).to.eql(before);
    expect(before).to.include.members(['siblings rgb(0, 0, 255)', 'light rgb(0, 128, 0)']);
    expect(before.at(-1)).to.equal('given rgb(0, 128, 0)');
  });

  it('renders afresh if it teleports, and leaves the target whole', async () => {
    const { document, start } = await served('<b>first</b><b>second</b><teleports-one></teleports-one>');
    await start();
    expect(textOf(document.body)).to.equal('first second here there');
  });

  it('leaves the focus in a child that it moves to a slot', async () => {
    const { document, find, start } = await served('<light-one><input></light-one>');
    find('input')[0].focus();
    await start();
    expect(document.activeElement.localName).to.equal('input');
  });

  it('joins its form, and has its $attrs', async () => {
    const { find, start } = await served(
      '<form><form-one name="a" value="1" state="new" role="group"></form-one></form>',
    );
    const [paragraph] = find('p');
    expect([find('input')[0].value, paragraph.textContent]).to.eql(['1', 'new group']);
    await start();
    expect([new FormData(find('form')[0]).get('a'), paragraph.isConnected]).to.eql(['1', true]);
  });

  it('stays where it is, if it is built in', async () => {
    const { find, start } = await served(
      `<app-header title="Home" subtitle="Today" back><b slot="end">Me</b></app-header><app-loader></app-loader>
      <app-toast message="Hi" type="Error" dismissible></app-toast><app-dialog title="Edit">Hidden</app-dialog><hr>`,
    );
    const nodes = find('[part]:not([part=indicator]), b, hr');
    const placeOf = (node) => JSON.stringify(boxOf(node));
    const before = nodes.map(placeOf);
    expect(textOf(part(find('app-header')[0], 'title'))).to.equal('Home');
    await start();
    const moved = nodes.filter((node, index) => placeOf(node) !== before[index]);
    expect(moved.map((node) => `${node.localName} ${node.part}`)).to.eql([]);
  });

  it('follows a right-to-left page', async () => {
    const { find, start } = await served('<div dir="rtl"><app-header title="Home" back></app-header></div>');
    const isMirrored = () => styleOf(find('[part=back] svg')[0]).transform.startsWith('matrix(-1,');
    const before = isMirrored();
    await start();
    expect([before, isMirrored()]).to.eql([true, true]);
  });

  it('opens once it is defined, if it is an open dialog', async () => {
    const { find, start } = await served('<app-dialog open title="Edit">Shown</app-dialog>');
    await start();
    expect(inside(find('app-dialog')[0], 'dialog').open).to.equal(true);
  });

  for (const when of ['before', 'after']) {
    it(`ends up right through innerHTML, ${when} it is defined`, async () => {
      const body =
        '<outer-one count="2" at="2024"></outer-one><light-one>in</light-one><app-loader text="Wait"></app-loader>';
      const response = await fetch(`/test/fixtures/pages/server?${new URLSearchParams({ body })}`);
      const [, markup] = /<body>([^]*)<\/body>/.exec(await response.text());
      const { document, start } = await served('');
      if (when === 'after') await start();
      document.body.innerHTML = markup;
      await start();
      await settle();
      const texts = [...document.querySelectorAll('outer-one, light-one, app-loader')].map(textOf);
      expect(texts).to.eql(['3 2024 child given', 'light in', 'Wait']);
    });
  }
});

describe('early.css', () => {
  it("keeps the header's room and hides a dialog until they are defined", async () => {
    const { document, find, start } = await served('');
    const link = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: '/dist/early.css',
    });
    await new Promise((resolve) => document.head.appendChild(link).addEventListener('load', resolve));
    document.body.innerHTML = `<app-header title="Home" subtitle="Today"><b slot="end">Me</b></app-header>
      <app-dialog title="Edit"><p>Hidden</p></app-dialog><main>Page</main>`;
    const before = boxOf(find('main')[0]).top;
    expect(document.body.innerText.trim()).to.equal('Page');
    await start();
    expect([boxOf(find('main')[0]).top, boxOf(find('b')[0]).width > 0]).to.eql([before, true]);
  });
});
