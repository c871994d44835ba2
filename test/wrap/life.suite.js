import { elementsOf, onGone, propsOf, showing } from '../support/elements.js';
import {
  afterTest,
  expect,
  freshTag,
  itCollects,
  page,
  settle,
  spy,
  survivors,
  takeErrors,
  takeWarnings,
  textOf,
} from '../support/index.js';

export function lifeSuite({ version, vue, library }) {
  const { defineElement, wrap } = library;
  const { define, attach, mount } = elementsOf(library);

  function counter(log) {
    const hooks = Object.fromEntries(
      ['activated', 'deactivated'].map((name) => [name, () => log.push(name)]),
    );
    return {
      props: ['label'],
      data: () => ({ count: 0 }),
      methods: {
        add() {
          this.count++;
        },
      },
      template: '<p>{{ label }} {{ count }}</p>',
      ...hooks,
      ...onGone(() => log.push('gone')),
    };
  }

  describe('life', () => {
    it('keeps state over a move', async () => {
      const log = [];
      const element = await mount(counter(log));
      element.add();
      page('<div></div>').append(element);
      await settle();
      expect([textOf(element), log]).to.eql(['1', []]);
    });

    it('destroys on removal, and mounts afresh with current props on return', async () => {
      const log = [];
      const element = await mount(counter(log), { attributes: 'label="old"' });
      element.add();
      element.remove();
      await settle();
      expect([log, element.vueComponent]).to.eql([['gone'], null]);
      attach(element).setAttribute('label', 'new');
      element.add();
      await element.updateComplete;
      expect(textOf(element)).to.equal('new 1');
    });

    it('never mounts if removed in the same tick', async () => {
      const created = spy();
      attach(document.createElement(define({ template: '<p></p>', created }))).remove();
      await settle();
      expect(created.calls).to.eql([]);
    });

    it('keeps the instance under keepAlive', async () => {
      const log = [];
      const element = await mount(counter(log), { keepAlive: true });
      element.add();
      element.remove();
      await settle();
      element.label = 'back';
      await attach(element).updateComplete;
      expect([textOf(element), log]).to.eql(['back 1', ['activated', 'deactivated', 'activated']]);
    });

    itCollects('lets 1,000 removed elements be collected, though they read shared state', async () => {
      const shared = vue.ref(1);
      const tag = define(
        { setup: () => ({ shared }), template: '<p>{{ shared }}<slot /></p>', styles: ['p { color: red }'] },
        { pageStyles: true },
      );
      const holder = page(`<div>${`<${tag}>Child</${tag}>`.repeat(1000)}</div>`);
      await settle();
      const references = [...holder.children].map((element) => new WeakRef(element));
      expect(textOf(holder.lastChild)).to.equal('1 Child');
      holder.replaceChildren();
      expect(await survivors(references)).to.equal(0);
    });
  });

  describe('loaders', () => {
    it('load once, on first connection, and then know the types of their props', async () => {
      const load = spy(async () => ({ default: showing({ count: Number, unlisted: Object }) }));
      const tag = define(load, { props: ['count'] });
      const element = document.createElement(tag);
      await settle();
      expect(load.calls).to.eql([]);
      element.setAttribute('count', '3');
      attach(element).unlisted = { a: 1 };
      attach(document.createElement(tag));
      expect(await propsOf(element)).to.eql({ count: 3, unlisted: { a: 1 } });
      expect(load.calls).to.have.length(1);
    });

    it('report a failure by tag, and try again on the next connection only', async () => {
      const results = [
        () => Promise.reject(new Error('Offline')),
        async () => ({ nothing: true }),
        async () => showing(['label']),
      ];
      const element = await mount(() => results.shift()(), { props: { label: {} } });
      element.label = 'Hi';
      await settle();
      expect(takeErrors())
        .to.have.length(1)
        .and.match(new RegExp(`<${element.localName}>.*Offline`));
      await attach(element).updateComplete;
      expect(takeErrors()).to.match(/needs a Vue component/);
      expect(await propsOf(attach(element))).to.eql({ label: 'Hi' });
    });
  });

  describe('errors', () => {
    const fussy = (hook) => {
      function check() {
        if (this.bad) throw new Error('Broken');
        return 'Fine';
      }
      return {
        props: { bad: Boolean },
        methods: { check },
        template: `<p>${hook === 'render' ? '{{ check() }}' : 'Fine'}</p>`,
        ...(hook !== 'render' && { [hook]: check }),
      };
    };

    for (const hook of ['created', 'render', 'mounted']) {
      it(`in ${hook} name the tag, and harm no other element`, async () => {
        const tag = define(fussy(hook));
        const holder = page(`<div><${tag} bad></${tag}><${tag}></${tag}></div>`);
        await settle();
        expect(textOf(holder.lastChild)).to.equal('Fine');
        expect(takeErrors())
          .to.have.length(1)
          .and.match(new RegExp(`<${tag}>.*Broken`));
      });
    }

    it("reach the app's error handler", async () => {
      const app = version === 3 ? vue.createApp({}) : vue.default;
      app.config.errorHandler = spy();
      afterTest(() => (app.config.errorHandler = null));
      await mount(fussy('created'), { attributes: 'bad', ...(version === 3 && { app }) });
      expect(app.config.errorHandler.calls.map(([error]) => error.message)).to.eql(['Broken']);
    });

    it('name a bad tag, a wrong option, and what is no component', () => {
      for (const tag of ['card', 'My-Card', '1-card', 'my card-x', 'font-face', undefined]) {
        expect(() => defineElement(tag, showing([]))).to.throw(TypeError, String(tag));
      }
      for (const source of [undefined, null, 'Card', { default: showing([]) }, Promise.resolve()]) {
        expect(() => defineElement('not-made', source)).to.throw(
          TypeError,
          /not-made.*needs a Vue component/,
        );
      }
      const wrong = version === 2 ? { form: true } : { root: {} };
      expect(() => defineElement('not-made', showing([]), wrong)).to.throw(
        TypeError,
        /not-made.*"(form|root)"/,
      );
      expect(customElements.get('not-made')).to.be.undefined;
    });
  });

  describe('defining', () => {
    it('keeps the first class, and warns only when the component differs', () => {
      const [tag, component] = [freshTag(), showing([])];
      const First = defineElement(tag, component);
      expect([defineElement(tag, component), takeWarnings()]).to.eql([First, []]);
      expect(defineElement(tag, showing([]))).to.equal(First);
      expect(takeWarnings()).to.match(new RegExp(tag));
    });

    it('is left to the caller by wrap, whose class can be extended', async () => {
      const Wrapped = wrap(showing(['label']));
      expect(() => new Wrapped()).to.throw(TypeError);
      class Extended extends Wrapped {
        label = 'From a field';
      }
      customElements.define(freshTag(), Extended);
      expect(await propsOf(attach(new Extended()))).to.eql({ label: 'From a field' });
    });
  });
}
