import fc from 'fast-check';
import { elementsOf, propsOf, showing } from '../support/elements.js';
import { expect, freshTag, page, spy, takeWarnings, textOf } from '../support/index.js';

export function propsSuite({ version, vue, library }) {
  const { define, attach, mount } = elementsOf(library);

  describe('props', () => {
    it('are accessors on the prototype, also from mixins and extends', async () => {
      const options = {
        ...showing(['own-name']),
        mixins: [{ props: { mixed: Number } }],
        extends: { props: { inherited: Boolean } },
      };
      const element = await mount(version === 2 ? vue.default.extend(options) : options, {
        attributes: 'own-name="a" mixed="1" inherited',
      });
      expect(Object.getOwnPropertyNames(Object.getPrototypeOf(element))).to.include.members([
        'ownName',
        'mixed',
        'inherited',
      ]);
      expect(await propsOf(element)).to.eql({ ownName: 'a', mixed: 1, inherited: true });
    });

    it('reach the first render when set before define, before append, or just after it', async () => {
      const tag = freshTag();
      const element = page(`<div><${tag} early="markup" newer="markup"></${tag}></div>`).firstChild;
      Object.assign(element, { early: 'property', newer: 'old' });
      const created = spy();
      library.defineElement(tag, {
        ...showing(['early', 'newer']),
        created() {
          created({ ...this.$props });
        },
      });
      element.newer = 'new';
      const second = Object.assign(document.createElement(tag), { early: 1 });
      attach(second).newer = 2;
      expect(created.calls).to.eql([]);
      await second.updateComplete;
      expect(created.calls).to.eql([[{ early: 'property', newer: 'new' }], [{ early: 1, newer: 2 }]]);
      element.setAttribute('early', 'attribute');
      expect(element.early).to.equal('attribute');
    });

    it('batches writes, and passes objects as they are', async () => {
      const updated = spy();
      const element = await mount({ ...showing({ a: Number, user: Object }), updated });
      const user = { name: 'Ann' };
      Object.assign(element, { a: 1, user }).a = 2;
      expect(await propsOf(element)).to.eql({ a: 2, user });
      expect(updated.calls).to.have.length(1);
      expect(element.vueComponent.user).to.equal(user);
    });

    it('read as their default while unset, and go back to it', async () => {
      const element = await mount(
        showing({ size: { type: Number, default: 3 }, list: { type: Array, default: () => [1] } }),
        { attributes: 'size="5"' },
      );
      expect([element.size, element.list]).to.eql([5, [1]]);
      element.removeAttribute('size');
      expect(await propsOf(element)).to.eql({ size: 3, list: [1] });
      expect(element.size).to.equal(3);
    });

    it('are reflected only where asked, and can have another attribute or none', async () => {
      const props = {
        open: { reflect: true },
        size: { reflect: true },
        list: { reflect: true },
        label: { attribute: 'text' },
        secret: { attribute: false },
      };
      const component = showing({
        plain: String,
        open: Boolean,
        size: { default: 'm' },
        list: Array,
        label: String,
        secret: String,
      });
      const element = await mount(component, { props, attributes: 'text="Hi" secret="no"' });
      const list = [1];
      Object.assign(element, { plain: 'x', open: true, list });
      expect(await propsOf(element)).to.eql({ plain: 'x', open: true, size: 'm', list, label: 'Hi' });
      expect(element.list).to.equal(list);
      expect(['plain', 'open', 'size', 'list'].map((name) => element.getAttribute(name))).to.eql([
        null,
        '',
        null,
        '[1]',
      ]);
      element.open = false;
      expect(element.hasAttribute('open')).to.be.false;
    });

    it('may be named title, id or hidden, with no warning', async () => {
      const element = await mount(showing({ title: String, id: String, hidden: Boolean }));
      Object.assign(element, { title: 'T', id: 'me', hidden: true });
      expect(await propsOf(element)).to.eql({ title: 'T', id: 'me', hidden: true });
      expect(document.getElementById('me')).to.equal(element);
      expect([element.checkVisibility(), element.hasAttribute('title')]).to.eql([false, false]);
    });

    it('break nothing when named tagName, remove, update or hasUpdated, and warn', async () => {
      const element = await mount(showing(['tagName', 'remove', 'update', 'hasUpdated']), {
        attributes: 'has-updated="d"',
      });
      Object.assign(element, { tagName: 'a', remove: 'b', update: 'c' });
      expect(await propsOf(element)).to.eql({ tagName: 'a', remove: 'b', update: 'c', hasUpdated: 'd' });
      expect(element.tagName).to.equal(element.localName.toUpperCase());
      element.remove();
      expect(element.isConnected).to.be.false;
      expect(takeWarnings()).to.match(new RegExp(`${element.localName}.*"tagName".*"remove".*"hasUpdated"`));
    });
  });

  describe('attributes', () => {
    const cases = [
      [Boolean, 'false', false],
      [Boolean, '', true],
      [Boolean, ' False ', false],
      [Boolean, 'TRUE', true],
      [Boolean, 'open', true],
      [Date, '2024-02-29', '2024-02-29T00:00:00.000Z'],
      [Date, '2024-02-29T10:30+02:00', '2024-02-29T08:30:00.000Z'],
      [Number, '3', 3],
      [Number, '-1e3', -1000],
      [String, '0800', '0800'],
      [null, '12', '12'],
      [Array, '[1]', [1]],
      [Object, '{"a":1}', { a: 1 }],

      [[Number, String], '3', 3],
      [[Number, String], 'auto', 'auto'],
      [[String, Number], '3', '3'],
      [[Boolean, Number], '3', 3],
      [[Boolean, String], 'false', false],
      [[Boolean, String], 'lazy', 'lazy'],
    ];
    for (const [type, text, value] of cases) {
      it(`reads "${text}" for ${[type]
        .flat()
        .map((each) => each?.name)
        .join(' | ')} as ${JSON.stringify(value)}`, async () => {
        expect(
          await propsOf(await mount(showing({ myProp: type }), { attributes: `my-prop='${text}'` })),
        ).to.eql({ myProp: value });
      });
    }

    it("leaves an absent boolean to the component's default", async () => {
      expect(
        await propsOf(await mount(showing({ on: { type: Boolean, default: true }, off: Boolean }))),
      ).to.eql({ on: true, off: false });
    });

    it('warns once for bad text, naming tag and attribute, and keeps the last good value', async () => {
      const element = await mount(showing({ items: Array, maxCount: Number }), {
        attributes: 'items="[1]" max-count="2"',
      });
      for (const text of ['[1', '{}', '5']) element.setAttribute('items', text);
      for (const text of ['3px', '', ' ']) element.setAttribute('max-count', text);
      expect(await propsOf(element)).to.eql({ items: [1], maxCount: 2 });
      expect(takeWarnings())
        .to.have.length(2)
        .and.match(new RegExp(`<${element.localName}> items.*Array.*max-count.*Number`));
    });

    it('parses text that a framework sets as a property', async () => {
      const element = await mount(showing({ count: Number, open: Boolean, cleared: Number }));
      expect(await propsOf(Object.assign(element, { count: '3', open: 'false', cleared: '' }))).to.eql({
        count: 3,
        open: false,
      });
    });

    it('leaves other attributes on the host', async () => {
      const element = await mount(
        { template: '<p>Text</p>' },
        { attributes: 'class="wide" data-x="1" role="note"' },
      );
      expect(element.shadowRoot.innerHTML).to.equal('<p>Text</p>');
    });

    it('round-trips any value of its type, and never takes one of another type', () => {
      const types = { text: String, number: Number, flag: Boolean, list: Array, record: Object };
      const tag = define(showing(types), {
        props: Object.fromEntries(Object.keys(types).map((name) => [name, { reflect: true }])),
      });
      const asJson = (value) => JSON.parse(JSON.stringify(value));
      const values = fc.record({
        text: fc.string({ unit: 'binary' }),
        number: fc.double({ noNaN: true }).map((number) => number + 0),
        flag: fc.constant(true),
        list: fc.array(fc.jsonValue({ maxDepth: 2 })).map(asJson),
        record: fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })).map(asJson),
      });
      const options = { seed: 7, numRuns: 200 };
      fc.assert(
        fc.property(values, (given) => {
          const copy = Object.assign(document.createElement(tag), given).cloneNode();
          for (const name in given) expect(copy[name]).to.eql(given[name]);
        }),
        options,
      );

      fc.assert(
        fc.property(fc.oneof(fc.string(), fc.json({ maxDepth: 1 })), (text) => {
          const element = Object.assign(document.createElement(tag), { number: 1, list: [], record: {} });
          for (const name in types) element.setAttribute(name, text);
          expect([element.text, element.flag]).to.eql([text, text.trim().toLowerCase() !== 'false']);
          expect(element.number).to.be.a('number').and.not.be.NaN;
          expect(element.list ?? []).to.be.an('array');
          expect(element.record ?? {}).to.be.an('object');
        }),
        options,
      );
      expect(takeWarnings()).to.have.length(4);
    });
  });

  describe('members', () => {
    const Counter = {
      template: '<p>{{ count }}</p>',
      data: () => ({ count: 0 }),
      methods: {
        add(step) {
          return (this.count += step);
        },
      },
    };

    it("include the component's methods, callable right after append", async () => {
      const element = attach(document.createElement(define(Counter)));
      expect(element.add(2)).to.equal(2);
      expect(await element.updateComplete).to.be.true;
      expect([textOf(element), element.vueComponent.count]).to.eql(['2', 2]);
    });

    it('see props that were written just before, under keepAlive too', async () => {
      const element = await mount(
        {
          props: ['n'],
          template: '<p></p>',
          methods: {
            read() {
              return this.n;
            },
          },
        },
        { keepAlive: true },
      );
      element.n = 2;
      expect(element.read()).to.equal(2);
    });

    it('include functions from setup', async () => {
      expect((await mount({ template: '<p></p>', setup: () => ({ greet: () => 'Hi' }) })).greet()).to.equal(
        'Hi',
      );
    });

    it('let a method refine focus, but not replace remove', async () => {
      const [focus, remove] = [spy(), spy()];
      const element = await mount({ template: '<p></p>', methods: { focus, remove } });
      element.focus();
      element.remove();
      expect([focus.calls.length, remove.calls.length, element.isConnected]).to.eql([1, 0, false]);
      expect(takeWarnings()).to.match(/"remove".*vueComponent/);
    });
  });
}
