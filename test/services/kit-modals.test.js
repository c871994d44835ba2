import * as library from 'vue-element-bridge';
import 'vue-element-bridge/define';
import { itGestures, swipeUp } from '../support/gestures.js';
import {
  $,
  afterTest,
  click,
  expect,
  focused,
  mouse,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  record,
  settle,
  stateOf,
  stillness,
  type,
  until,
} from '../support/index.js';
import { kits } from '../support/kits.js';
import { resetServices, shown } from '../support/services.js';

const { alert, confirm, html, loading, prompt, toast } = library;
resetServices(library);

const undoable = () => toast('Deleted', { action: { label: 'Undo' } });

/** Opens a kit's modal around a form, and clicks a button in it. */
async function openKit(name) {
  const form = document.createElement('form');
  form.innerHTML = '<input aria-label="Name"> <button type="button">Ask</button> <button>Save</button>';
  form.onsubmit = (event) => event.preventDefault();
  const kit = await kits[name](form);
  await until(() => form.checkVisibility());
  // Transitions begin a frame or two after the modal is there, and kits move the focus when they end.
  for (let round = 0; round < 3; round++) await stillness();
  const opener = form[1];
  await click(opener);
  // A click in Safari focuses no button.
  opener.focus();
  const submits = record(form, 'submit');
  const expectUndisturbed = async () => {
    await nextFrame();
    expect({ isOpen: kit.isOpen(), hasFocus: focused() === opener, submits: submits.length }).to.eql({
      isOpen: true,
      hasFocus: true,
      submits: 0,
    });
  };
  return { ...kit, form, opener, expectUndisturbed };
}

async function clickPart({ element }, name) {
  await settle();
  await click(part(element, name));
}

for (const name of Object.keys(kits)) {
  describe(`inside the modal of ${name}`, () => {
    let kit;
    beforeEach(async () => (kit = await openKit(name)));

    it('a confirm is answered by mouse, by Tab and Enter, and by Escape', async () => {
      const ways = [
        [(asked) => clickPart(asked, 'ok'), true],
        [() => press('Shift+Tab', 'Enter'), false],
        [() => press('Shift+Tab', 'Tab', 'Enter'), true],
        [() => press('Escape'), false],
      ];
      for (const [answer, result] of ways) {
        const asked = confirm('Sure?');
        await settle();
        await mouse('click', [3, 3]);
        part(asked.element, 'ok').focus();
        await answer(asked);
        expect(await stateOf(asked)).to.equal(result);
        await kit.expectUndisturbed();
      }
    });

    it("a prompt takes text, and the user's own listeners in it hear every key", async () => {
      const heard = [];
      const listener = ({ key }) => heard.push(key);
      const asked = prompt(html`<button @keydown=${listener}>Help</button>`);
      await clickPart(asked, 'ok');
      expect(await stateOf(asked)).to.equal('');
      const again = prompt(html`<button autofocus @keydown=${listener}>Help</button>`);
      await settle();
      again.element.querySelector('button').focus();
      await press('Enter', 'Tab');
      await type('Bo');
      await press('Enter');
      expect([await stateOf(again), heard]).to.eql(['Bo', ['Enter', 'Tab']]);
      await kit.expectUndisturbed();
    });

    it("a toast's action works by mouse and by Alt+T, and is not hidden from screen readers", async () => {
      const clicked = undoable();
      await settle();
      expect(clicked.element.closest('[aria-hidden=true], [inert]')).to.equal(null);
      await clickPart(clicked, 'action');
      const typed = undoable();
      await press('Alt+t', 'Tab', 'Enter');
      const dismissed = undoable();
      await press('Alt+t', 'Escape');
      const results = await Promise.all([clicked, typed, dismissed].map(({ closed }) => stateOf(closed)));
      expect(results).to.eql(['action', 'action', 'dismiss']);
      await kit.expectUndisturbed();
    });

    it('a loader takes clicks and Escape, over the page and over the form', async () => {
      const overPage = loading();
      await stillness();
      await mouse('click', [3, 3]);
      await press('Escape');
      await clickPart(undoable(), 'action');
      expect([await shown('toast'), await shown('loader')]).to.eql([[], ['Loading']]);
      overPage.close();
      await kit.expectUndisturbed();
      const overForm = loading({ target: kit.form });
      await clickPart(overForm, 'panel');
      overForm.close();
      await kit.expectUndisturbed();
    });

    it('a prompt and a toast keep their state when that modal closes', async () => {
      const asked = prompt('Name?');
      const handle = undoable();
      await type('A');
      kit.close();
      await until(() => !kit.form.checkVisibility());
      await nextFrame();
      await nextFrame();
      await type('nn');
      await clickPart(handle, 'action');
      await clickPart(asked, 'ok');
      expect([await stateOf(handle.closed), await stateOf(asked)]).to.eql(['action', 'Ann']);
    });

    it('a choice is made, and onOk is waited for', async () => {
      const chosen = library.choose('Which?', ['A', 'B']);
      await press('ArrowDown', 'Enter');
      const asked = confirm('Sure?', { onOk: settle });
      await clickPart(asked, 'ok');
      expect([await chosen, await asked]).to.eql(['B', true]);
      await kit.expectUndisturbed();
    });

    it('a dialog written inside it takes Tab and Escape for itself', async () => {
      kit.form.insertAdjacentHTML('afterend', '<app-dialog open><input aria-label="Note"></app-dialog>');
      const dialog = $('app-dialog');
      await settle();
      dialog.firstChild.focus();
      await press('Tab');
      expect(focused()).to.equal(part(dialog, 'close'));
      await press('Escape');
      expect(dialog.open).to.be.false;
      await kit.expectUndisturbed();
    });

    itGestures('a long dialog scrolls by touch', async () => {
      const { element } = alert('Line\n'.repeat(200));
      await settle();
      await swipeUp(part(element, 'body'));
      expect(part(element, 'body').scrollTop).to.be.above(50);
    });
  });
}

describe('a modal that opens later', () => {
  for (const name of ['Radix', 'focus-trap']) {
    it(`takes in a toast that was there before: ${name}`, async () => {
      const handle = undoable();
      const kit = await openKit(name);
      await clickPart(handle, 'action');
      expect(await stateOf(handle.closed)).to.equal('action');
      await kit.expectUndisturbed();
    });
  }
});

describe('with no focus, as after a button has disabled itself', () => {
  it('a confirm stays in a modal that was known by its focus alone', async () => {
    const kit = await openKit('focus-trap');
    const asked = confirm('Sure?');
    await settle();
    focused().blur();
    page('<p>A change in the page</p>');
    await nextFrame();
    await clickPart(asked, 'ok');
    expect([await stateOf(asked), kit.isOpen()]).to.eql([true, true]);
  });

  it('a confirm still finds the modal', async () => {
    const kit = await openKit('Reka');
    kit.opener.blur();
    const asked = confirm('Sure?');
    await clickPart(asked, 'ok');
    expect([await stateOf(asked), kit.isOpen()]).to.eql([true, true]);
  });
});

describe('a dialog written outside the modal', () => {
  it('is usable, and leaves the modal open', async () => {
    const dialog = page('<app-dialog title="Edit">Text</app-dialog>');
    const kit = await openKit('Radix');
    for (const close of [() => click(part(dialog, 'close')), () => press('Escape')]) {
      dialog.open = true;
      await settle();
      await close();
      expect(dialog.open).to.be.false;
      await kit.expectUndisturbed();
    }
  });
});

describe('inside any modal', () => {
  function openModal(markup = '<div><button>Ask</button></div>') {
    const modal = page(`<div role="dialog" aria-modal="true" aria-label="Theirs">${markup}</div>`);
    modal.querySelector('button').focus();
    return modal;
  }

  it('a dialog and a loader outlive a new rendering of it, with text, focus and scroll', async () => {
    const modal = openModal();
    const job = loading();
    const asked = prompt('Line\n'.repeat(200));
    await type('A');
    part(asked.element, 'body').scrollTop = 99;
    await nextFrame();
    modal.innerHTML = '<div><button>Again</button></div>';
    loading().close();
    await settle();
    expect([modal.contains(asked.element), part(asked.element, 'body').scrollTop]).to.eql([true, 99]);
    await press('b', 'Enter');
    expect([await stateOf(asked), await stateOf(job.closed)]).to.eql(['Ab', PENDING]);
  });

  it('a toast is usable where everything that is added to the body is made inert', async () => {
    const modal = openModal();
    const observer = new MutationObserver((records) =>
      records.forEach(({ addedNodes }) => addedNodes.forEach((node) => (node.inert = true))),
    );
    observer.observe(document.body, { childList: true });
    afterTest(() => observer.disconnect());
    $('app-toast-region')?.remove();
    await settle();
    const handle = undoable();
    await clickPart(handle, 'action');
    expect([await stateOf(handle.closed), modal.isConnected]).to.eql(['action', true]);
  });

  it('a dialog finds one that has no focus, and has only made the rest of the page inert', async () => {
    page('<main inert><a href="#page">Page</a></main>');
    const modal = page('<div role="dialog" aria-label="Theirs"><button>Ask</button></div>');
    expect(modal.contains(confirm('Sure?').element)).to.be.true;
  });

  it('Alt+T gets past a trap that looks into shadow roots', async () => {
    const modal = openModal();
    const trap = (event) => modal.contains(event.composedPath()[0]) || modal.querySelector('button').focus();
    document.addEventListener('focus', trap, true);
    afterTest(() => document.removeEventListener('focus', trap, true));
    const handle = undoable();
    await press('Alt+t', 'Tab', 'Enter');
    expect(await stateOf(handle.closed)).to.equal('action');
  });

  it("the focus goes to a menu's button once the menu has gone, or else to the first control", async () => {
    const modal = openModal('<button>First</button><button aria-controls="menu">More</button>');
    for (const [id, heir] of [
      ['menu', modal.lastChild],
      ['other', modal.firstChild],
    ]) {
      const menu = page(`<div role="menu" id="${id}"><button role="menuitem">Delete</button></div>`);
      menu.firstChild.focus();
      confirm('Sure?');
      await settle();
      menu.remove();
      await press('Enter');
      expect(focused()).to.equal(heir);
    }
  });

  it('removing the element itself still cancels', async () => {
    openModal();
    const asked = confirm('Sure?');
    await settle();
    asked.element.remove();
    expect(await stateOf(asked)).to.equal(false);
  });

  for (const parent of [
    '<label><input type="checkbox">',
    '<a href="#followed">',
    '<form>',
    '<table><tr><td>',
  ]) {
    it(`${parent} around the focus does nothing with our events or fields`, async () => {
      const modal = openModal(`${parent}<button type="button">Ask</button>`);
      const heard = record(modal, 'click', 'keydown', 'input', 'submit', 'change');
      const asked = prompt(html`<input name="extra" aria-label="Extra" /><button>More</button>`);
      await settle();
      expect(asked.element.closest('label, a, form, table')).to.equal(null);
      await click(asked.element.querySelector('button'));
      await clickPart(asked, 'ok');
      expect([await stateOf(asked), heard.length, location.hash]).to.eql(['', 0, '']);
    });
  }

  it('closing in the middle of a patch leaves the framework its place to insert at', async () => {
    const modal = openModal();
    const button = modal.querySelector('button');
    const asked = confirm('Sure?');
    await settle();
    const anchor = button.nextSibling;
    asked.close();
    button.parentNode.insertBefore(new Text('!'), anchor);
    await settle();
    expect(modal.innerHTML).to.equal('<div><button>Ask</button>!</div>');
  });

  it('a modal that throws out whatever it does not know still leaves a dialog to answer', async () => {
    const modal = openModal();
    const known = modal.querySelector('button');
    const evict = () => [...modal.firstChild.childNodes].forEach((node) => node === known || node.remove());
    new MutationObserver(evict).observe(modal, { childList: true, subtree: true });
    const asked = confirm('Sure?');
    await clickPart(asked, 'ok');
    expect(await stateOf(asked)).to.equal(true);
  });

  it("a dialog role inside a toast's own content is no modal to move into", async () => {
    const { element, closed } = toast(
      html`<div role="dialog" aria-label="Mine"><input aria-label="A" /></div>`,
    );
    await settle();
    element.querySelector('input').focus();
    await nextFrame();
    expect([element.isConnected, await stateOf(closed)]).to.eql([true, PENDING]);
  });
});

describe('full screen', () => {
  it('has toasts and dialogs on top and clickable, and hands them back', async () => {
    const stage = page('<div style="background: white"><button>Go</button></div>');
    const [before, outlasting] = [undoable(), undoable()];
    stage.firstChild.onclick = () => stage.requestFullscreen();
    const entered = new Promise((resolve) => stage.addEventListener('fullscreenchange', resolve));
    await click(stage.firstChild);
    await entered;
    await until(() => stage.offsetHeight === innerHeight);
    await clickPart(before, 'action');
    const asked = confirm('Sure?');
    await clickPart(asked, 'ok');
    await document.exitFullscreen();
    await until(() => !stage.contains(outlasting.element));
    expect([await stateOf(before.closed), await stateOf(asked)]).to.eql(['action', true]);
  });
});
