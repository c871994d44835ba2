import * as library from 'vue-element-bridge';
import { $, expect, part, rendered, settle, takeWarnings, textOf } from '../support/index.js';
import { resetServices, shown } from '../support/services.js';

const { configure, confirm, loading, setHeader, toast } = library;
resetServices(library);

describe('configure', () => {
  it('has nothing to undo: importing registers no tag and sets no global', () => {
    expect(customElements.get('app-toast')).to.be.undefined;
    expect(window.createApi).to.be.undefined;
  });

  it('replaces every built-in word, also in what is showing', async () => {
    const header = setHeader({ back: true }).element;
    loading();
    confirm('Sicher?');
    await settle();
    configure({
      labels: {
        ok: 'Ja',
        cancel: 'Nein',
        close: 'Zu',
        back: 'Zurück',
        loading: 'Lädt',
        notifications: 'Hinweise',
      },
    });
    expect([await shown('loader'), await shown('dialog')]).to.eql([['Lädt'], ['Sicher? Nein Ja']]);
    const { element } = toast('Hallo');
    await settle();
    expect(
      [part(header, 'back'), part(element, 'close'), element.parentNode].map(({ ariaLabel }) => ariaLabel),
    ).to.eql(['Zurück', 'Zu', 'Hinweise']);
  });

  it('renames the tags, for calls and for markup', async () => {
    setHeader('Registers the header').close();
    configure({ prefix: 'acme' });
    expect(toast('Hi').element.localName).to.equal('acme-toast');
    expect(textOf(await rendered('<acme-header title="Own"></acme-header>'))).to.equal('Own');
    expect(setHeader('Home').element).to.equal($('acme-header'));
  });

  it("says so when a tag is another library's", () => {
    setHeader('Registers the header').close();
    customElements.define('taken-header', class extends HTMLElement {});
    configure({ prefix: 'taken' });
    expect(takeWarnings()).to.match(/<taken-header>.*prefix/);
  });
});
