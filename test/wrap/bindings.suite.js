import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { elementsOf, propsOf, showing } from '../support/elements.js';
import { $, afterTest, expect, page, settle, takeWarnings } from '../support/index.js';
import { kit as vue2 } from '../support/vue2.js';
import { kit as vue3 } from '../support/vue3.js';

function inVue(kit) {
  return (tag) => {
    const app = kit.createApp();
    if (kit.version === 2) app.target.config.ignoredElements.push(tag);
    else app.target.config.compilerOptions.isCustomElement = (each) => each === tag;
    const template = `<${tag} :user-info="info" :max-count="count" user-name="Ann" />`;
    const vm = app.mount({ template, data: () => ({ info: undefined, count: undefined }) });
    return (info, count) => Object.assign(vm, { info, count });
  };
}

/** Each renders the tag, and returns the function that binds an object and a number under kebab-case names. */
const pages = {
  'Vue 2': inVue(vue2),
  'Vue 3': inVue(vue3),
  React(tag) {
    const root = createRoot(page('<div></div>'));
    afterTest(() => root.unmount());
    return (info, count) =>
      flushSync(() =>
        root.render(createElement(tag, { 'user-info': info, 'max-count': count, 'user-name': 'Ann' })),
      );
  },
};

export function bindingsSuite({ library }) {
  const { define, mount } = elementsOf(library);
  const Card = showing({ userInfo: Object, maxCount: { type: Number, default: 9 }, userName: String });

  describe('a kebab-case binding', () => {
    for (const [name, start] of Object.entries(pages)) {
      it(`delivers an object from ${name}, and text as an attribute`, async () => {
        const tag = define(Card);
        const bind = start(tag);
        for (const [userInfo, maxCount] of [
          [{ id: 1 }, 3],
          [{ id: 2 }, 4],
          [undefined, undefined],
        ]) {
          bind(userInfo, maxCount);
          await settle();
          const expected = { ...(userInfo && { userInfo }), maxCount: maxCount ?? 9, userName: 'Ann' };
          expect(await propsOf($(tag))).to.eql(expected);
          expect([$(tag).getAttribute('user-info'), $(tag).getAttribute('user-name')]).to.eql([null, 'Ann']);
        }
      });
    }

    it('waits for a component that is still to be loaded', async () => {
      const gate = Promise.withResolvers();
      const tag = define(() => gate.promise);
      pages['Vue 3'](tag)({ id: 1 }, 3);
      await settle();
      gate.resolve(Card);
      expect(await propsOf($(tag))).to.eql({ userInfo: { id: 1 }, maxCount: 3, userName: 'Ann' });
    });
  });

  describe('an attribute as people write it', () => {
    it('may be in camel case', async () => {
      const element = await mount(Card, { attributes: 'userName="Ann" MAXCOUNT="2"' });
      expect(await propsOf(element)).to.eql({ userName: 'Ann', maxCount: 2 });
      element.removeAttribute('maxCount');
      expect((await propsOf(element)).maxCount).to.equal(9);
    });

    for (const text of ['0', 'no', 'OFF', 'null', 'None']) {
      it(`is true for "${text}", with one warning`, async () => {
        const element = await mount(showing({ open: Boolean }), { attributes: `open="${text}"` });
        element.setAttribute('open', text);
        expect(await propsOf(element)).to.eql({ open: true });
        expect(takeWarnings())
          .to.have.length(1)
          .and.match(/open.*is true.*"false"/);
      });
    }

    for (const text of ['01/02/2024', 'Feb 1, 2024', '2023-02-29', '2024-02-01 10:00', '1706745600000']) {
      it(`is no date for "${text}", and warns`, async () => {
        expect(await propsOf(await mount(showing({ at: Date }), { attributes: `at="${text}"` }))).to.eql({});
        expect(takeWarnings()).to.match(/not a valid Date.*2025-12-31/);
      });
    }

    it('is a date again once it has been reflected', async () => {
      const element = await mount(showing({ at: Date }), { props: { at: { reflect: true } } });
      element.at = new Date(0);
      expect(element.cloneNode().at).to.eql(new Date(0));
    });
  });
}
