import { elementsOf } from '../support/elements.js';
import {
  afterTest,
  expect,
  inside,
  nextFrame,
  page,
  settle,
  styleOf,
  takeWarnings,
  until,
} from '../support/index.js';

const [RED, GREEN, BLACK] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 0)'];
const FILES = '/test/fixtures/pages';

const loaded = (link) => new Promise((resolve) => link.addEventListener('load', () => resolve(link)));
const textAt = async (url) => (await fetch(url)).text();

export function pageCssSuite({ version, library }) {
  const { mount } = elementsOf(library);
  const Bare = { template: '<p class="kit">Text</p>' };
  const styleIn = async (options, component = Bare) => styleOf(inside(await mount(component, options), 'p'));

  describe('CSS that was written for a page', () => {
    const selectors = {
      ':root': GREEN,
      'html:root, .other': GREEN,
      ':where(:root)': GREEN,
      ':root.dark': GREEN,
      ':root:not(.light) > p': GREEN,
      ':root[data-v-123]': GREEN,
      ':root.light': BLACK,
      'p:not([title=":root"])': GREEN,
    };
    for (const [selector, color] of Object.entries(selectors)) {
      it(`means the host by ${selector}`, async () => {
        const styles = `@layer theme { @media screen { ${selector} { --tone: green } } } p { color: var(--tone) }`;
        expect((await styleIn({ styles, attributes: 'class="dark"' })).color).to.equal(color);
      });
    }

    it('does so in a constructed sheet, which stays live', async () => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':root { --tone: green } p { color: var(--tone); opacity: 0.5 }');
      const style = await styleIn({ styles: sheet });
      sheet.cssRules[1].style.removeProperty('opacity');
      expect([style.color, style.opacity]).to.eql([GREEN, '1']);
    });

    it('may import files, with their own imports, URLs, fonts and :root, in cascade order', async () => {
      const style = await styleIn({
        styles: `/* @import "no.css"; */ @import url("${FILES}/theme.css"); p { opacity: 0.5; font-weight: 700 }`,
      });
      expect(style.opacity).to.equal('0.5');
      await until(() => style.color === GREEN);
      expect([style.fontWeight, style.getPropertyValue('--weight')]).to.eql(['700', '900']);
      expect(style.cursor).to.include(`${FILES}/theme.css?cursor`);
      expect(document.adoptedStyleSheets.some(({ cssRules }) => cssRules[0]?.cssText.includes('Imported'))).to
        .be.true;
    });

    it("keeps an import's conditions and layer", async () => {
      const style = await styleIn({
        styles: `@import '${FILES}/theme.css' print; @import '${FILES}/kit.css' layer(kit) supports(display: grid) screen; p { color: red }`,
      });
      await until(() => style.borderTopWidth === '3px');
      expect([style.color, style.fontWeight]).to.eql([RED, '400']);
    });

    it('links an import that it may not read, and says what that costs', async () => {
      const style = await styleIn({
        styles: `@import "http://127.0.0.1:${location.port}${FILES}/kit-base.css?${version}";`,
      });
      await until(() => style.color === GREEN);
      expect(takeWarnings()).to.match(/@import.*linked/);
    });

    it("keeps the base of a linked file's sheet", async () => {
      const { sheet } = await loaded(page(`<link rel="stylesheet" media="print" href="${FILES}/theme.css">`));
      const style = await styleIn({ styles: sheet });
      expect(style.cursor).to.include(`${FILES}/theme.css?cursor`);
      await until(() => style.color === GREEN);
    });

    it("keeps a constructed sheet's base, as far as the browser does, where it has to be copied", async () => {
      const sheet = new CSSStyleSheet({ baseURL: `${location.origin}${FILES}/` });
      sheet.replaceSync(':root p { cursor: url(kit.css), auto } b { cursor: url(kit.css), auto }');
      const element = await mount({ template: '<div><p></p><b></b></div>' }, { styles: sheet });
      expect(styleOf(inside(element, 'p')).cursor).to.equal(styleOf(inside(element, 'b')).cursor);
    });

    it("leaves a Tailwind 3 page's gradients as they were, beside Tailwind 4's", async () => {
      const [old, current] = ['bg-gradient-to-r', 'bg-linear-to-r'].map(
        (name) => `${name} from-red-500 to-blue-500 shadow-lg`,
      );
      await loaded(page(`<link rel="stylesheet" href="/tailwind3.css?classes=${old}">`));
      const outside = styleOf(page(`<p class="${old}">Page</p>`));
      const before = [outside.backgroundImage, outside.boxShadow];
      const style = await styleIn(
        { styles: await textAt(`/tailwind4.css?classes=${current}`) },
        { template: `<p class="${current}">Text</p>` },
      );
      expect([outside.backgroundImage, outside.boxShadow]).to.eql(before);
      expect(before[0]).to.include('rgb(239, 68, 68)');
      expect(style.backgroundImage).to.match(/linear-gradient.*oklch/);
      expect(style.boxShadow).to.include('10px 15px');
    });

    it('reaches the document too, with shareStyles', async () => {
      const name = `teleported${version}`;
      const outside = styleOf(page(`<p class="${name}">Popup</p>`));
      const sheets = [...document.adoptedStyleSheets];
      afterTest(() => (document.adoptedStyleSheets = sheets));
      const Child = {
        template: '<p></p>',
        styles: [`:root { --tone: green } .${name} { color: var(--tone) }`],
      };
      await mount({ components: { Child }, template: '<div><Child /></div>' }, { shareStyles: true });
      expect(outside.color).to.equal(GREEN);
    });
  });

  describe("pageStyles and the page's cascade", () => {
    it('keeps a style before a link, and one after it', async () => {
      page('<style>.kit { color: red }</style>');
      await loaded(page(`<link rel="stylesheet" href="${FILES}/kit-base.css">`));
      const style = await styleIn({ pageStyles: true });
      await until(() => style.color === GREEN);
      page('<style>.kit { color: black }</style>');
      await settle();
      expect(style.color).to.equal(BLACK);
    });

    it('follows sheets as they are disabled, by any means, and as their media change', async () => {
      const link = await loaded(page(`<link rel="stylesheet" href="${FILES}/kit-base.css">`));
      const node = page('<style>.kit { color: red }</style>');
      const style = await styleIn({ pageStyles: true });
      const steps = [
        [() => (node.disabled = true), GREEN],
        [() => (node.sheet.disabled = false), RED],
        [() => (node.media = 'print'), GREEN],
        [() => (link.sheet.disabled = true), BLACK],
        [() => (link.sheet.disabled = false), GREEN],
        [() => (link.disabled = true), BLACK],
      ];
      for (const [change, color] of steps) {
        change();
        await nextFrame();
        await until(() => style.color === color);
      }
      expect(style.color).to.equal(BLACK);
    });
  });
}
