import * as library from 'vue-element-bridge';
import {
  $,
  $$,
  afterTest,
  click,
  expect,
  fakeClock,
  focused,
  isScrollLocked,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  record,
  settle,
  stateOf,
  swapBody,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { confirm, loading, prompt, setHeader, toast } = library;
resetServices(library);

function shadowModal() {
  const root = page('<div></div>').attachShadow({ mode: 'open' });
  root.innerHTML = '<button>Opener</button><dialog><button>Inside</button></dialog>';
  root.firstChild.focus();
  return root.lastChild;
}

const opening = (dialog) => () => {
  dialog.showModal();
  return dialog;
};

/** Each prepares a modal, and returns the function that opens it. */
const modals = {
  'our loader': () => loading,
  'our dialog': () => () => confirm('Sure?'),
  "the page's modal": () => opening(page('<dialog><button>Inside</button></dialog>')),
  'a modal in a shadow root': () => opening(shadowModal()),
};

const undoable = () => toast('Deleted', { action: { label: 'Undo' } });

async function expectClickable(handle) {
  await settle();
  await click(part(handle.element, 'action'));
  expect(await stateOf(handle.closed)).to.equal('action');
}

describe('a toast', () => {
  for (const [name, prepare] of Object.entries(modals)) {
    it(`is clickable over ${name}, whichever came first`, async () => {
      const open = prepare();
      const before = undoable();
      await settle();
      open();
      await expectClickable(before);
      await expectClickable(undoable());
    });

    it(`outlives ${name}, with its timer`, async () => {
      const clock = fakeClock();
      const modal = prepare()();
      await settle();
      const [first] = [undoable(), toast('Timed', { position: 'top-end' })];
      await clock.advance(3000);
      modal.close();
      await expectClickable(first);
      await clock.advance(999);
      expect(await shown('toast')).to.eql(['Timed']);
      await clock.advance(1);
      expect(await shown('toast')).to.eql([]);
    });
  }

  it("is raised above the page's popover", async () => {
    toast('Earlier').close();
    page('<div popover="manual" style="width: 100%; height: 100%"></div>').showPopover();
    await expectClickable(undoable());
  });

  it('survives the removal of the modal that it sits in, down to the one beneath', async () => {
    const [lower, upper] = [page('<dialog>Lower</dialog>'), page('<dialog>Upper</dialog>')];
    lower.showModal();
    upper.showModal();
    const handle = undoable();
    await settle();
    upper.remove();
    await expectClickable(handle);
  });

  it("keeps its clicks and its Escape from the page's modal", async () => {
    const dialog = page('<dialog><button>Inside</button></dialog>');
    dialog.showModal();
    const heard = record(dialog, 'click', 'pointerdown', 'mousedown', 'cancel', 'close');
    await expectClickable(undoable());
    for (const dismissible of [true, false]) {
      toast('Hi', { dismissible });
      await press('Alt+t', 'Escape');
    }
    expect(heard).to.eql([]);
    expect(dialog.open).to.be.true;
    expect(focused()).to.equal(dialog.firstChild);
  });

  it('is reached by keyboard under a loader', async () => {
    loading();
    const handle = undoable();
    await press('Alt+t', 'Tab', 'Enter');
    expect(await stateOf(handle.closed)).to.equal('action');
  });
});

describe('loaders and dialogs', () => {
  let opener;
  beforeEach(() => (opener = page('<div><button>Open</button></div>').firstChild).focus());

  it('lets a dialog during a loader be answered', async () => {
    const clock = fakeClock();
    const answer = loading.during(() => confirm('Sure?'));
    await clock.advance(150);
    expect(await shown('loader')).to.have.length(1);
    await click(part($('app-dialog'), 'ok'));
    expect(await stateOf(answer)).to.be.true;
    expect(part($('app-loader'), 'cover').matches(':modal')).to.be.true;
    await clock.advance(300);
    expect(focused()).to.equal(opener);
    expect(isScrollLocked()).to.be.false;
  });

  it('keeps the focus in a dialog when the loader beneath it closes', async () => {
    const job = loading();
    await settle();
    const answer = prompt('Name?');
    await settle();
    job.close();
    expect(isScrollLocked()).to.be.true;
    await press('a', 'Enter');
    expect(await stateOf(answer)).to.equal('a');
    expect(focused()).to.equal(opener);
  });

  it('returns the focus to a target that became busy during the dialog', async () => {
    const answer = confirm('Sure?');
    await settle();
    const job = loading({ target: opener.parentNode });
    await press('Enter');
    await answer;
    await nextFrame();
    job.close();
    expect(focused()).to.equal(opener);
  });
});

describe('a replaced body', () => {
  beforeEach(() => afterTest(swapBody));
  const showEverything = () => [
    setHeader('Old'),
    loading({ target: page('<p>Part</p>') }),
    loading(),
    confirm('Sure?'),
  ];

  it('ends loaders, dialogs and the header, keeps toasts, and serves the next call', async () => {
    const handles = showEverything();
    toast('Saved');
    await settle();
    swapBody();
    expect(isScrollLocked()).to.be.false;
    expect(await stateOf(Promise.all(handles.map(({ closed }) => closed)))).not.to.equal(PENDING);
    expect(await shown('toast')).to.eql(['Saved']);
    expect($$('app-header, app-loader, app-dialog')).to.eql([]);
  });

  it('serves calls made in the same tick as the swap', async () => {
    showEverything();
    toast('Old').close();
    await settle();
    swapBody();
    setHeader('New');
    loading('New');
    toast('New');
    for (const kind of ['header', 'loader', 'toast']) expect(await shown(kind)).to.eql(['New']);
  });

  it('keeps no dead copy from a snapshot', async () => {
    showEverything();
    toast('Saved');
    await settle();
    const snapshot = document.body.cloneNode(true);
    library.closeAll();
    swapBody(snapshot);
    await settle();
    expect($$('app-header, app-loader, app-dialog, app-toast, [inert], [aria-busy]')).to.eql([]);
    expect(isScrollLocked()).to.be.false;
    await expectClickable(undoable());
  });
});
