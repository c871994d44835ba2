import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import { countedClick, hold, itGestures, itHolds, tap } from '../support/gestures.js';
import {
  $,
  $$,
  centreOf,
  expect,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  settle,
  spy,
  stateOf,
} from '../support/index.js';
import { resetServices } from '../support/services.js';

const { confirm, prompt, toast } = library;
resetServices(library);

/** Focuses a new control that asks on each event of this type. Returns the questions so far. */
function asking(markup, type, ask = () => confirm('Delete?')) {
  const control = page(markup);
  const questions = [];
  control.addEventListener(type, (event) => questions.push(ask(event)));
  control.focus();
  return questions;
}

const INPUT = '<input aria-label="Name">';
const BUTTON = '<button>Delete</button>';
const statesOf = (questions) => Promise.all(questions.map(stateOf));

describe('a key that opens a dialog', () => {
  for (const key of ['Enter', ' ', 'Escape']) {
    it(`does not answer it, and the next press does: "${key}"`, async () => {
      const questions = asking(INPUT, 'keydown');
      await press(key);
      await nextFrame();
      expect(await statesOf(questions)).to.eql([PENDING]);
      expect(part($('app-dialog'), 'dialog').matches(':modal')).to.be.true;
      await press(key);
      expect(await statesOf(questions)).to.eql([key !== 'Escape']);
    });

    itHolds(`does not answer it by repeating: "${key}"`, async () => {
      const questions = asking(INPUT, 'keydown');
      await hold(key);
      expect(await statesOf(questions)).to.eql([PENDING]);
    });
  }

  itHolds('does not answer it from a button, however long it is held', async () => {
    const questions = asking(BUTTON, 'click');
    await hold('Enter');
    expect(await statesOf(questions)).to.eql([PENDING]);
  });

  it('does not close it from inside a shadow root, with its propagation stopped', async () => {
    const root = page('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = INPUT;
    let asked;
    root.firstChild.onkeydown = (event) => {
      event.stopPropagation();
      asked = confirm('Discard?');
    };
    root.firstChild.focus();
    await press('Escape');
    await nextFrame();
    expect(await stateOf(asked)).to.equal(PENDING);
  });

  it("is not typed over a prompt's value", async () => {
    const questions = asking(BUTTON, 'keydown', () => prompt('Name?', { value: 'Ann' }));
    await press('r', 'Enter');
    expect(await statesOf(questions)).to.eql(['Ann']);
  });

  it("does not reach the page's own listeners in a written dialog", async () => {
    const dialog = page(`<app-dialog title="Edit">${INPUT}</app-dialog>`);
    const save = (dialog.firstChild.onkeyup = spy());
    asking(BUTTON, 'click', () => (dialog.open = true));
    await press('Enter');
    expect([dialog.open, save.calls.length]).to.eql([true, 0]);
  });
});

describe('a key that answers a dialog', () => {
  it('does not open it again as it is released', async () => {
    const questions = asking(INPUT, 'keyup');
    await press('Enter', 'Enter');
    expect(await statesOf(questions)).to.eql([true]);
    await press('Enter');
    expect(await statesOf(questions)).to.eql([true, PENDING]);
  });

  itHolds('answers no other by repeating, nor presses the opener', async () => {
    const questions = asking(BUTTON, 'click', () => [confirm('One'), confirm('Two')]);
    await press('Enter');
    await hold('Enter');
    expect(await statesOf(questions[0])).to.eql([PENDING, true]);
    await hold('Enter');
    expect([await statesOf(questions[0]), $$('app-dialog').length]).to.eql([[true, true], 0]);
  });

  it("or a toast's action, is not released into the page", async () => {
    const releases = asking(INPUT, 'keyup', ({ key }) => key);
    toast('Deleted', { action: { label: 'Undo' } });
    await press('Alt+t', 'Tab', 'Enter');
    expect(releases).not.to.include('Enter');
  });
});

describe('input that is aimed at a dialog', () => {
  itHolds('may repeat in its fields', async () => {
    const dialog = page('<app-dialog open><textarea aria-label="Note"></textarea></app-dialog>');
    await settle();
    dialog.firstChild.focus();
    await hold('Enter');
    expect(dialog.firstChild.value).to.equal('\n'.repeat(4));
  });

  it("works at once from a program's click()", async () => {
    const asked = confirm('Sure?');
    await asked.element.updateComplete;
    part(asked.element, 'ok').click();
    expect(await stateOf(asked)).to.equal(true);
  });
});

describe('a gesture that began on the page', () => {
  const COVER = '<button style="position: fixed; inset: 0; width: 100%">Delete</button>';

  async function placeOfOk() {
    const sample = confirm('Delete?');
    await settle();
    const point = await centreOf(part(sample.element, 'ok'));
    sample.close();
    return point;
  }

  for (const type of ['pointerdown', 'touchstart', 'touchend']) {
    itGestures(`does not press the button that appears under the finger on ${type}`, async () => {
      const point = await placeOfOk();
      const questions = asking(COVER, type);
      await tap(point);
      await nextFrame();
      expect(await statesOf(questions)).to.eql([PENDING]);
      await countedClick(point, 1);
      expect(await statesOf(questions)).to.eql([true]);
    });
  }

  itGestures('does not press it with the second half of a double click', async () => {
    const point = await placeOfOk();
    const questions = asking(COVER, 'click');
    await countedClick(point, 1);
    await countedClick(point, 2);
    expect(await statesOf(questions)).to.eql([PENDING]);
    await countedClick(point, 1);
    expect(await statesOf(questions)).to.eql([true]);
  });
});
