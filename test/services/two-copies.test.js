import * as library from 'vue-element-bridge';
import * as secondCopy from 'vue-element-bridge/vue2';
import { expect, isScrollLocked } from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { confirm, loading, setHeader, toast } = library;
resetServices(library);

describe('two copies of the library', () => {
  it('share one header, one stack and one lock', async () => {
    setHeader('First');
    secondCopy.setHeader('Second');
    toast('One', { id: 1 });
    secondCopy.toast(secondCopy.html`<b>Two</b>`, { id: 1 });
    const [ours, theirs] = [loading(), secondCopy.loading('Theirs')];
    expect([await shown('header'), await shown('toast'), await shown('loader')]).to.eql([
      ['Second'],
      ['Two'],
      ['Theirs'],
    ]);
    theirs.close();
    expect(isScrollLocked()).to.be.true;
    const answer = confirm('Sure?');
    secondCopy.closeAll();
    expect([await answer, await ours.closed, isScrollLocked()]).to.eql([false, undefined, false]);
  });
});
