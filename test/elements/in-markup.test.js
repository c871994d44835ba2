import 'vue-element-bridge/define';
import {
  afterTest,
  boxOf,
  click,
  expect,
  focused,
  inside,
  isScrollLocked,
  page,
  part,
  press,
  record,
  rendered,
  settle,
  spy,
  styleOf,
  takeWarnings,
  textOf,
  until,
} from '../support/index.js';

describe('<app-header>', () => {
  function spyOnHistory() {
    history.back = spy();
    afterTest(() => delete history.back);
    return history.back;
  }

  it('is a banner that follows its attributes, and raises no tooltip', async () => {
    const header = await rendered('<app-header title="Home"></app-header>');
    expect(inside(header, '[role=banner] h1').closest('[title]').title).to.equal('');
    expect(part(header, 'back')).to.be.null;
    header.setAttribute('title', 'Away');
    header.setAttribute('subtitle', 'For now');
    await header.updateComplete;
    expect(textOf(header)).to.equal('Away For now');
  });

  it('has three slots', async () => {
    const header = await rendered(
      '<app-header title="T"><i slot="end">E</i>D<i slot="start">S</i></app-header>',
    );
    expect(textOf(header)).to.equal('S T D E');
  });

  it('sticks unless told not to', async () => {
    const header = await rendered(
      '<app-header no-sticky="false"></app-header><main style="height: 4000px"></main>',
    );
    afterTest(() => scrollTo(0, 0));
    scrollTo(0, 500);
    expect(boxOf(header).top).to.equal(0);
    header.noSticky = true;
    expect(boxOf(header).top).to.be.below(-400);
  });

  it('goes back in history by keyboard, unless the event is cancelled', async () => {
    const back = spyOnHistory();
    const header = await rendered('<app-header back></app-header>');
    part(header, 'back').focus();
    await press('Enter');
    header.addEventListener('back', (event) => event.preventDefault());
    await press('Enter');
    expect(back.calls).to.have.length(1);
  });

  it('goes to back-href', async () => {
    const header = await rendered('<app-header back-href="#list"></app-header>');
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    await click(part(header, 'back'));
    await until(() => location.hash);
    expect(location.hash).to.equal('#list');
  });

  it('refuses a script URL, however it is spelt', async () => {
    const header = await rendered('<app-header back></app-header>');
    for (const scheme of [
      'javascript',
      ' JaVaScRiPt',
      'java\tscript',
      '\u0001javascript',
      'data',
      'http://[',
    ]) {
      header.backHref = `${scheme}:void(window.ran = true)`;
      await click(part(header, 'back'));
    }
    expect(window.ran).to.be.undefined;
    expect(takeWarnings()).to.match(/back-href/);
  });
});

describe('<app-toast>', () => {
  it('is a status in the flow of the page, which hides when dismissed', async () => {
    const toast = await rendered('<app-toast message="Saved" type="success" dismissible></app-toast>');
    const closes = record(toast, 'close');
    expect(textOf(inside(toast, '[role=status]'))).to.equal('Saved');
    expect(styleOf(toast).position).to.equal('static');
    await click(part(toast, 'close'));
    expect(closes.map(({ detail }) => detail)).to.eql(['dismiss']);
    expect(boxOf(toast).height).to.equal(0);
  });
});

describe('<app-toast> whose close is cancelled', () => {
  it('leaves hiding to the page', async () => {
    const toast = await rendered('<app-toast message="Saved" dismissible></app-toast>');
    toast.addEventListener('close', (event) => event.preventDefault());
    await click(part(toast, 'close'));
    expect(toast.getAttributeNames()).to.eql(['message', 'dismissible']);
  });
});

describe('<app-loader>', () => {
  it('is an inline indicator that blocks nothing', async () => {
    const loader = await rendered('<app-loader text="Sending" progress="0.25"></app-loader>');
    expect(textOf(loader)).to.equal('Sending');
    expect(inside(loader, '[role=progressbar]').ariaValueNow).to.equal('25');
    expect(boxOf(loader).width).to.be.below(200);
    expect(isScrollLocked()).to.be.false;
  });
});

describe('<app-dialog>', () => {
  const markup =
    '<app-dialog title="Edit"><input aria-label="Name"><button slot="footer">Save</button></app-dialog>';
  const isModal = (dialog) => part(dialog, 'dialog').matches(':modal');

  it('opens and closes by attribute, moving the focus in and back', async () => {
    const opener = page('<button>Open</button>');
    const dialog = await rendered(markup);
    opener.focus();
    dialog.toggleAttribute('open');
    await settle();
    expect([isModal(dialog), isScrollLocked(), textOf(dialog)]).to.eql([true, true, 'Edit Save']);
    expect(document.activeElement.closest('app-dialog')).to.equal(dialog);
    dialog.toggleAttribute('open');
    await settle();
    expect([isModal(dialog), isScrollLocked(), focused()]).to.eql([false, false, opener]);
  });

  it('writes open back, and fires close once, however the user closes it', async () => {
    const dialog = await rendered(markup);
    const closes = record(dialog, 'close');
    const byBrowser = () => {
      part(dialog, 'dialog').close();
      return until(() => !dialog.open);
    };
    for (const close of [() => press('Escape'), () => click(part(dialog, 'close')), byBrowser]) {
      dialog.open = true;
      await settle();
      await close();
      expect([dialog.open, dialog.hasAttribute('open'), isScrollLocked()]).to.eql([false, false, false]);
    }
    expect(closes).to.have.length(3);
  });

  it('stays open if a listener says so, and when it is moved', async () => {
    const dialog = await rendered('<app-dialog open title="Edit">Text</app-dialog>');
    dialog.addEventListener('close', () => (dialog.open = true));
    await press('Escape');
    expect(isModal(dialog)).to.be.true;
    page('<div></div>').append(dialog);
    await settle();
    expect(isModal(dialog)).to.be.true;
  });

  it('lets Escape close a popover inside it first', async () => {
    const dialog = await rendered(
      '<app-dialog open title="Edit"><button>In</button><div popover>Menu</div></app-dialog>',
    );
    dialog.lastChild.showPopover();
    await press('Escape');
    expect([dialog.lastChild.matches(':popover-open'), dialog.open]).to.eql([false, true]);
  });
});
