import { elementsOf } from '../support/elements.js';
import { afterTest, expect, inside, page, settle, spy, styleOf, until, visit } from '../support/index.js';

const [RED, GREEN, BLACK] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 0)'];

export function stylesSuite({ version, vue, library }) {
  const { define, attach, mount } = elementsOf(library);
  const colorOf = (element, selector = 'p') => styleOf(inside(element, selector)).color;
  const Green = { template: '<p>Text</p>', styles: ['p { color: green }'] };
  const Bare = { template: '<p class="kit">Text</p>' };

  describe('styles', () => {
    it('are constructed sheets, shared by all elements, and stay inside', async () => {
      const first = await mount(Green);
      const second = attach(first.cloneNode());
      await second.updateComplete;
      expect([colorOf(second), styleOf(page('<p>Outside</p>')).color]).to.eql([GREEN, BLACK]);
      expect(second.shadowRoot.adoptedStyleSheets[0]).to.equal(first.shadowRoot.adoptedStyleSheets[0]);
      expect(inside(first, 'style')).to.be.null;
    });

    it('come from the option too, as strings or live sheets, and win', async () => {
      const sheet = new CSSStyleSheet();
      const element = await mount(Green, { styles: ['p { color: red }', sheet] });
      expect(colorOf(element)).to.equal(RED);
      sheet.replaceSync('p { color: black }');
      expect(colorOf(element)).to.equal(BLACK);
    });

    it('come from late, async and functional descendants, before those of their parent', async () => {
      const styles = (tag) => [`${tag} { color: red; font-weight: 900 }`];
      const load = async () => ({ template: '<i>Async</i>', styles: styles('i') });
      const Functional = version === 2 ? { functional: true, render: (h) => h('u') } : () => vue.h('u');
      const element = await mount({
        props: { late: Boolean },
        components: {
          Late: { template: '<p>Late</p>', styles: styles('p') },
          Lazy: version === 2 ? load : vue.defineAsyncComponent(load),
          Fn: Object.assign(Functional, { styles: styles('u') }),
        },
        template: '<div><template v-if="late"><Late /><Lazy /><Fn /></template></div>',
        styles: ['p, i, u { color: green }'],
      });
      element.late = true;
      await settle();
      for (const tag of ['p', 'i', 'u'])
        expect(styleOf(inside(element, tag))).to.include({ color: GREEN, fontWeight: '900' });
    });

    it('keep a shared child before a parent that mounts after it', async () => {
      const Child = { template: '<p>Child</p>', styles: ['p { color: red }'] };
      const Parent = {
        components: { Child },
        template: '<div><Child /></div>',
        styles: ['p { color: green }'],
      };
      const Middle = { components: { Child }, template: '<div><slot /><Child /></div>' };
      const element = await mount({
        components: { Middle, Parent },
        template: '<Middle><Parent /></Middle>',
      });
      expect(colorOf(element)).to.equal(GREEN);
    });

    it('leave alone a sheet that someone else adopts', async () => {
      const Parent = { components: { Green }, template: '<div><Green /></div>' };
      const element = attach(document.createElement(define(Parent)));
      const sheet = new CSSStyleSheet();
      element.shadowRoot.adoptedStyleSheets.push(sheet);
      await element.updateComplete;
      expect([colorOf(element), element.shadowRoot.adoptedStyleSheets.includes(sheet)]).to.eql([GREEN, true]);
    });

    it('apply by the time of mounted', async () => {
      let height;
      await mount({
        template: '<p></p>',
        styles: ['p { height: 33px }'],
        mounted() {
          height = this.$el.offsetHeight;
        },
      });
      expect(height).to.equal(33);
    });

    it('lift @font-face and @property to the document', async () => {
      const css = `@layer base { @font-face { font-family: Lifted${version}; src: local(serif) } }
        @property --tone${version} { syntax: '<color>'; inherits: false; initial-value: green }
        p { color: var(--tone${version}) }`;
      const element = await mount({ template: '<p></p>', styles: [css] });
      expect(colorOf(element)).to.equal(GREEN);
      const lifted = document.adoptedStyleSheets
        .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
        .join();
      expect(lifted).to.include(`Lifted${version}`).and.not.include('var(');
    });

    it("survive a move to another document, even under style-src 'self'", async () => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('p { font-weight: 900 }');
      const element = await mount(Green, { styles: [sheet] });
      const frame = await visit('plain.html?strict');
      for (const { body } of [frame.document, document]) {
        body.append(element);
        await element.updateComplete;
        expect(styleOf(inside(element, 'p'))).to.include({ color: GREEN, fontWeight: '900' });
      }
    });
  });

  describe('pageStyles', () => {
    it('mirrors sheets that come, change and go', async () => {
      const element = await mount(Bare, { pageStyles: true });
      const style = Object.assign(document.createElement('style'), { textContent: '.kit { color: red }' });
      const steps = [
        [() => document.head.append(style), RED],
        [() => (style.firstChild.data = '.kit { color: green }'), GREEN],
        [() => style.remove(), BLACK],
      ];
      for (const [change, color] of steps) {
        change();
        await settle();
        expect(colorOf(element)).to.equal(color);
      }
    });

    it('mirrors a sheet that comes and goes inside another element', async () => {
      const element = await mount(Bare, { pageStyles: true });
      const widget = page('<div><style>.kit { color: red }</style></div>');
      await settle();
      expect(colorOf(element)).to.equal(RED);
      widget.remove();
      await settle();
      expect(colorOf(element)).to.equal(BLACK);
    });

    it('gives a new element the sheets of that very moment', async () => {
      const first = await mount(Bare, { pageStyles: true });
      const sheetsOfNew = () => attach(first.cloneNode()).shadowRoot.adoptedStyleSheets.length;
      const before = sheetsOfNew();
      page('<style>p {}</style>');
      expect(sheetsOfNew()).to.equal(before + 1);
      for (const each of document.querySelectorAll(first.localName)) each.remove();
      page('<style>b {}</style>');
      expect(sheetsOfNew()).to.equal(before + 2);
    });

    it('searches the page once for many elements', async () => {
      const tag = define(Bare, { pageStyles: true });
      const search = (document.querySelectorAll = spy(Document.prototype.querySelectorAll.bind(document)));
      afterTest(() => delete document.querySelectorAll);
      for (let count = 0; count < 20; count++) attach(document.createElement(tag));
      expect(search.calls).to.have.length(1);
    });

    it("mirrors only those that match a selector, beneath the component's own", async () => {
      page(
        '<style data-kit>p { color: red; font-weight: 900 }</style><style>p { font-size: 50px }</style><style data-kit media="print">p { opacity: 0 }</style>',
      );
      const element = await mount(Green, { pageStyles: '[data-kit]' });
      expect(styleOf(inside(element, 'p'))).to.include({
        color: GREEN,
        fontWeight: '900',
        fontSize: '16px',
        opacity: '1',
      });
    });

    it('mirrors a linked file, with its imports, relative URLs and var() shorthands', async () => {
      const element = await mount(Bare, { pageStyles: true });
      page('<link rel="stylesheet" href="/test/fixtures/pages/kit.css">');
      const style = styleOf(inside(element, 'p'));
      await until(() => style.borderTopWidth === '3px');
      expect([style.color, style.borderTopColor]).to.eql([GREEN, RED]);
      expect(style.cursor).to.include('/test/fixtures/pages/kit.css?cursor');
    });

    it('mirrors a file of another origin, until it is unlinked', async () => {
      const link = page(
        `<link rel="stylesheet" href="http://127.0.0.1:${location.port}/test/fixtures/pages/kit-base.css">`,
      );
      const element = await mount(Bare, { pageStyles: true });
      await until(() => colorOf(element) === GREEN);
      link.remove();
      await settle();
      expect(colorOf(element)).to.equal(BLACK);
    });

    it('mirrors rules that a script inserted', async () => {
      page('<style></style>').sheet.insertRule('.kit { color: green }');
      expect(colorOf(await mount(Bare, { pageStyles: true }))).to.equal(GREEN);
    });
  });
}
