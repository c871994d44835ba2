import * as library from 'vue-element-bridge';
import { $, $$, expect, page, PENDING, spy, stateOf, takeErrors } from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { closeAll, confirm, create, loading, toast } = library;
resetServices(library);

customElements.define(
  'plain-card',
  class extends HTMLElement {
    connectedCallback() {
      this.userAtConnection = this.user;
      if (this.closesAtOnce) this.fire('close', 'early');
    }

    fire(name, detail, bubbles) {
      this.dispatchEvent(new CustomEvent(name, { detail, bubbles }));
    }
  },
);

describe('create', () => {
  it('sets props before connecting, listens, and resolves with the detail of close', async () => {
    const [user, save, close] = [{ name: 'Ann' }, spy(), spy()];
    const { element, closed } = create('plain-card', { props: { user }, on: { save, close } });
    expect(element).to.include({ parentNode: document.body, userAtConnection: user });
    element.fire('save', 1);
    element.fire('close', 'done');
    element.fire('save', 2);
    expect(element.isConnected).to.be.false;
    expect(await closed).to.equal('done');
    expect([save.calls.length, close.calls.length]).to.eql([1, 1]);
  });

  it('merges updates of props, listeners and target', () => {
    const [first, second, kept] = [spy(), spy(), spy()];
    const card = create('plain-card', { props: { a: 1 }, on: { save: first, kept } });
    const target = page('<div></div>');
    card.update({ props: { b: 2 }, on: { save: second }, target });
    card.element.fire('save');
    card.element.fire('kept');
    expect(card.element).to.include({ a: 1, b: 2, parentNode: target });
    expect([first, second, kept].map(({ calls }) => calls.length)).to.eql([0, 1, 1]);
  });

  it('closes when its element is removed, also from a shadow root, but not when it is moved', async () => {
    const host = page('<div></div>');
    const card = create('plain-card', { target: host.attachShadow({ mode: 'open' }) });
    host.shadowRoot.prepend(card.element);
    expect(await stateOf(card.closed)).to.equal(PENDING);
    host.shadowRoot.replaceChildren();
    expect(await stateOf(card.closed)).to.be.undefined;
  });

  it("ignores a child's close", async () => {
    const outer = create('plain-card');
    create('plain-card', { target: outer.element }).element.fire('close', 1, true);
    expect(await stateOf(outer.closed)).to.equal(PENDING);
  });

  it('copes with a close during connection, and with a listener that throws', async () => {
    expect(await create('plain-card', { props: { closesAtOnce: true } }).closed).to.equal('early');
    create('plain-card', { on: { close: () => JSON.parse('{') } }).element.fire('close');
    expect($('plain-card')).to.be.null;
    expect(takeErrors()).to.have.length(1);
  });

  it('reuses the live one when single', () => {
    const first = create('plain-card', { single: true, props: { n: 1 } });
    expect(create('plain-card', { single: true, props: { n: 2 } })).to.equal(first);
    expect($$('plain-card').map(({ n }) => n)).to.eql([2]);
    first.element.remove();
    expect(create('plain-card', { single: true }).element.isConnected).to.be.true;
  });

  it("never takes a service's element as the single one", () => {
    const { element } = toast('Theirs');
    expect(create('app-toast', { single: true }).element).not.to.equal(element);
  });

  it('lets a close listener create the next single one', () => {
    const close = () => create('plain-card', { single: true, props: { n: 2 } });
    create('plain-card', { single: true, on: { close } }).element.fire('close');
    expect($$('plain-card').map(({ n }) => n)).to.eql([2]);
  });

  it('is closed by closeAll, along with every toast, loader and dialog', async () => {
    const handles = [
      create('plain-card'),
      toast('Hi'),
      loading(),
      loading({ target: page('<p>x</p>') }),
      confirm('Sure?'),
    ];
    await shown('dialog');
    closeAll();
    expect($$('plain-card, app-toast, app-loader:not([hidden]), app-dialog, [inert]')).to.eql([]);
    expect(await Promise.all(handles.map(({ closed }) => closed))).to.eql([
      undefined,
      'close',
      undefined,
      undefined,
      false,
    ]);
  });
});
