import { configure, confirm, html, loading, prompt, setHeader, toast } from 'vue-element-bridge';
import { answer, reset, shown } from 'vue-element-bridge/testing';
import * as otherCopy from 'vue-element-bridge/vue2';
import { expect, fakeClock, page, PENDING, rejectionOf, settle, stateOf } from '../support/index.js';

const NOTHING = { header: null, toasts: [], loaders: [], dialogs: [] };
afterEach(reset);

describe('/testing in a browser', () => {
  it('reads what any copy shows, at once, oldest first, as text', () => {
    setHeader({ title: 'Order', subtitle: 7 });
    toast.error(html`<b>One</b> of two`, { title: 'Failed' });
    otherCopy.toast('Two');
    loading();
    loading({ target: page('<p></p>'), text: 'Part' }).close();
    confirm('Sure?', { title: 'Careful' });
    prompt(html`<i>Name?</i>`);
    expect(shown()).to.eql({
      header: { title: 'Order', subtitle: '7' },
      toasts: [
        { message: 'One of two', type: 'error', title: 'Failed' },
        { message: 'Two', type: 'default', title: '' },
      ],
      loaders: [{ text: 'Loading' }],
      dialogs: [
        { kind: 'confirm', message: 'Sure?', title: 'Careful' },
        { kind: 'prompt', message: 'Name?', title: '' },
      ],
    });
    reset();
    expect(shown()).to.eql(NOTHING);
  });

  it('restores the default configuration', () => {
    configure({ prefix: 'other', labels: { loading: 'Wait' }, toast: { type: 'info' } });
    reset();
    loading();
    expect([toast('Hi').element.localName, shown().toasts[0].type, shown().loaders]).to.eql([
      'app-toast',
      'default',
      [{ text: 'Loading' }],
    ]);
  });

  it('answers the top dialog, once it is there, through validate, under a fake clock', async () => {
    fakeClock();
    let result = PENDING;
    const validate = async (name) => (name ? null : 'Required');
    void settle().then(async () => (result = [await prompt('Name?', { validate }), await confirm('Sure?')]));
    await answer('');
    expect(shown().dialogs[0].kind).to.equal('prompt');
    await answer('Ann');
    await answer(false);
    expect(result).to.eql(['Ann', false]);
  });

  it('says so if there is no dialog, or the answer is not one that it takes', async () => {
    fakeClock();
    expect((await rejectionOf(answer(true))).message).to.match(/no dialog/);
    const asked = confirm('Sure?');
    expect((await rejectionOf(answer('yes'))).message).to.match(/confirm takes true or false/);
    expect(await stateOf(asked)).to.equal(PENDING);
  });
});
