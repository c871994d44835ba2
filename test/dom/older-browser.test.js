import {
  boxOf,
  centreOf,
  expect,
  inside,
  mouse,
  nextFrame,
  part,
  press,
  settle,
  stateOf,
  styleOf,
  takeWarnings,
  visit,
} from '../support/index.js';

describe('a browser with no popover, constructed sheets, ElementInternals or light-dark()', () => {
  let frame, api;
  beforeEach(async () => (api = (frame = await visit('older.html')).createApi));

  async function clickPart({ element }, name) {
    await settle();
    await nextFrame();
    const [[x, y], { left, top }] = [await centreOf(part(element, name)), boxOf(frame.frameElement)];
    await mouse('click', [Math.round(x + left + 2), Math.round(y + top + 2)]);
  }
  const undoable = () => api.toast('Deleted', { action: { label: 'Undo' } });

  it('shows everything, in light colours and in its place', async () => {
    const handles = [api.setHeader('Home'), undoable(), api.loading(), api.confirm('Sure?')];
    await settle();
    const surfaces = ['bar', 'toast', 'panel', 'dialog'].map((name, index) =>
      part(handles[index].element, name),
    );
    expect(surfaces.map((each) => styleOf(each).backgroundColor)).to.eql(Array(4).fill('rgb(255, 255, 255)'));
    expect(styleOf(surfaces[3]).maxHeight).to.equal('370px');
    expect(styleOf(frame.document.documentElement).paddingTop).to.equal('56px');
    expect(styleOf(frame.document.body).overflow).to.equal('hidden');
    api.closeAll();
    expect(styleOf(frame.document.body).overflow).to.equal('visible');
  });

  it("has a toast clickable over our modals and the page's, and a dialog to answer", async () => {
    frame.document.querySelector('dialog').showModal();
    const first = undoable();
    await clickPart(first, 'action');
    const asked = api.confirm('Sure?');
    const second = api.toast('Deleted', { action: { label: 'Undo' }, position: 'top-center' });
    await clickPart(second, 'action');
    await press('Escape');
    expect(await Promise.all([first.closed, second.closed, asked].map(stateOf))).to.eql([
      'action',
      'action',
      false,
    ]);
  });

  it('styles a tag, in cascade order, and says once that it is no form control', async () => {
    frame.document.head.insertAdjacentHTML('beforeend', '<style>p { color: red; opacity: 0.5 }</style>');
    const styles = [':root { --tone: green } p { color: var(--tone) }'];
    api.defineElement(
      'my-field',
      { props: ['modelValue'], template: '<p>{{ modelValue }}</p>', styles },
      { form: true, pageStyles: true },
    );
    const form = frame.document.forms[0];
    form.insertAdjacentHTML('beforeend', '<my-field value="A" required></my-field><my-field></my-field>');
    await settle();
    const text = inside(form.children[1], 'p');
    expect([text.textContent, styleOf(text).color, styleOf(text).opacity]).to.eql([
      'A',
      'rgb(0, 128, 0)',
      '0.5',
    ]);
    expect(form.lastChild.checkValidity()).to.be.true;
    expect(takeWarnings())
      .to.have.length(1)
      .and.match(/ElementInternals/);
  });
});
