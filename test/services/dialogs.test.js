import * as library from 'vue-element-bridge';
import {
  $,
  $$,
  click,
  expect,
  focused,
  isScrollLocked,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  settle,
  stateOf,
  takeErrors,
  type,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { alert, closeAll, confirm, html, prompt } = library;
resetServices(library);

async function pressButton(name) {
  await settle();
  await click(part($$('app-dialog').at(-1), name));
}

describe('dialogs', () => {
  const outcomes = [
    ['alert', alert, undefined, undefined],
    ['confirm', confirm, true, false],
    ['prompt', prompt, '', null],
  ];
  for (const [name, ask, accepted, cancelled] of outcomes) {
    it(`${name} gives ${JSON.stringify(accepted)} on Enter, and ${cancelled} on every kind of cancelling`, async () => {
      const answer = ask('Sure?');
      await press('Enter');
      expect(await stateOf(answer)).to.equal(accepted);

      const controller = new AbortController();
      const ways = [
        () => press('Escape'),
        (asked) => asked.close(),
        (asked) => asked.element.remove(),
        closeAll,
        () => controller.abort(),
        () => {},
      ];
      for (const cancel of ways) {
        const asked = ask('Sure?', { signal: controller.signal });
        await settle();
        await cancel(asked);
        expect(await stateOf(asked)).to.equal(cancelled);
        expect($('app-dialog')).to.be.null;
        expect(isScrollLocked()).to.be.false;
      }
    });
  }

  it('answers by pointer, with the labels that it was given', async () => {
    const first = confirm('<b>Delete?</b>', { title: 'Careful', okLabel: 'Delete', cancelLabel: 'Keep' });
    expect(await shown('dialog')).to.eql(['Careful <b>Delete?</b> Keep Delete']);
    expect(part(first.element, 'dialog').matches(':modal')).to.be.true;
    await pressButton('ok');
    const second = confirm('Again?');
    await pressButton('cancel');
    expect([await first, await second]).to.eql([true, false]);
  });

  it('shows a template, and follows updates', async () => {
    const asked = alert(html`<b>${'<One>'}</b>`);
    expect(await shown('dialog')).to.eql(['<One> OK']);
    asked.update({ message: 'Two', okLabel: 'Fine' });
    expect(await shown('dialog')).to.eql(['Two Fine']);
  });

  it('starts a dangerous question on its cancel button', async () => {
    const answer = confirm('Delete?', { danger: true });
    await press('Enter');
    expect(await stateOf(answer)).to.equal(false);
  });

  it('has the focus back before the promise resolves, and leaves it alone afterwards', async () => {
    const [opener, input] = [page('<button>Open</button>'), page('<input aria-label="Name">')];
    opener.focus();
    const seen = confirm('Sure?').then(() => {
      const atResolve = focused();
      input.focus();
      return atResolve;
    });
    await pressButton('ok');
    expect(await seen).to.equal(opener);
    await nextFrame();
    expect(focused()).to.equal(input);
  });

  it('stacks dialogs opened by one click, and closes one per Escape', async () => {
    const opener = page('<button>Open</button>');
    let answers;
    opener.onclick = () => (answers = [confirm('One'), prompt('Two'), confirm('Three')]);
    opener.focus();
    await press('Enter', 'Escape');
    expect(await Promise.all(answers.map(stateOf))).to.eql([PENDING, PENDING, false]);
    await type('x');
    await press('Enter', 'Enter');
    expect(await Promise.all(answers.map(stateOf))).to.eql([true, 'x', false]);
    expect(focused()).to.equal(opener);
  });

  it('keeps the focus in the top dialog when one beneath it closes', async () => {
    const opener = page('<button>Open</button>');
    opener.focus();
    const [lower, upper] = [confirm('Lower'), prompt('Upper')];
    await settle();
    lower.close();
    await nextFrame();
    expect(focused()).to.equal(part(upper.element, 'input'));
    upper.close();
    expect(focused()).to.equal(opener);
  });

  describe('prompt', () => {
    it('starts with its value selected', async () => {
      const answer = prompt('Name?', { value: 'Ann', placeholder: 'Your name' });
      await settle();
      expect(part(answer.element, 'input')).to.include({ value: 'Ann', placeholder: 'Your name' });
      await type('Bo');
      await press('Enter');
      expect(await answer).to.equal('Bo');
    });

    it('stays open while validate gives a message', async () => {
      const answer = prompt('Name?', { validate: (value) => (value ? undefined : 'Required') });
      await pressButton('ok');
      const input = part(answer.element, 'input');
      expect(part(answer.element, 'error').textContent).to.equal('Required');
      expect(input.ariaInvalid).to.equal('true');
      await type('A');
      expect(input.ariaInvalid).to.equal('false');
      await press('Enter');
      expect(await stateOf(answer)).to.equal('A');
    });

    it('waits for an async validate, once, and never accepts text that it did not check', async () => {
      const checks = [];
      const answer = prompt('Name?', { validate: () => new Promise((resolve) => checks.push(resolve)) });
      await press('a', 'Enter', 'Enter', 'b');
      checks[0]();
      expect(await stateOf(answer)).to.equal(PENDING);
      await press('Enter');
      expect(checks).to.have.length(2);
      checks[1]();
      expect(await stateOf(answer)).to.equal('ab');
    });

    it('reports a validate that throws, and leaves nothing behind', async () => {
      const answer = prompt('Name?', { validate: () => JSON.parse('{') });
      await press('Enter');
      expect(await stateOf(answer)).to.be.null;
      expect(takeErrors()).to.have.length(1);
      expect(isScrollLocked()).to.be.false;
    });
  });
});
