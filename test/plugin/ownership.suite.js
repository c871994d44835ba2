import { $, expect, isScrollLocked, page, part, PENDING, settle, stateOf } from '../support/index.js';
import { shown } from '../support/services.js';

export function ownershipSuite({ vue, bridge, library, createApp }) {
  /** Mounts a switch between `pages`, and returns the function that goes to one and gives its instance. */
  function mountPages(pages, { keepAlive, created } = {}) {
    const app = createApp();
    app.target.use(bridge);
    const outlet = '<component :is="name" ref="page" />';
    const vm = app.mount({
      template: `<div>${keepAlive ? `<keep-alive>${outlet}</keep-alive>` : outlet}</div>`,
      components: Object.fromEntries(
        Object.entries({ blank: {}, ...pages }).map(([name, options]) => [
          name,
          { template: '<p></p>', ...options },
        ]),
      ),
      data: () => ({ name: 'blank' }),
      created,
    });
    return async (name) => {
      vm.name = name;
      await settle();
      return vm.$refs.page;
    };
  }
  const titled = (header) => ({
    created() {
      this.$setHeader(header);
    },
  });

  describe('useBridge', () => {
    it('gives every service, and its calls end with the component', async () => {
      let services;
      const go = mountPages({ first: { setup: () => void (services = library.useBridge()) } });
      expect((await go('first')).$bridge).to.equal(services);
      const ended = Promise.all([services.confirm('Sure?'), services.loading().closed]);
      await go('blank');
      expect(await stateOf(ended)).to.eql([false, undefined]);
    });

    it('says where it belongs', () => {
      expect(() => library.useBridge()).to.throw(/useBridge\(\).*setup/);
    });
  });

  describe('callTarget', () => {
    const Note = () => ({ name: 'note', template: '<p>Note</p>' });
    function mountWith(callTarget) {
      const app = createApp();
      app.target.use(bridge, { callTarget });
      app.target.createAPI(Note());
      return app.mount({ setup: () => ({ note: library.useAPI(Note()) }), template: '<p></p>' });
    }

    it("is where each app's own component calls go", () => {
      const targets = [page('<div></div>'), page('<div></div>')];
      const [first, second] = [mountWith(targets[0]), mountWith(() => targets[1])];
      first.$createNote();
      second.$createNote();
      second.note.create();
      expect(targets.map(({ textContent }) => textContent)).to.eql(['Note', 'NoteNote']);
    });

    it('gives way to $target', () => {
      const $target = page('<div></div>');
      mountWith(page('<div></div>')).$createNote({ $target });
      expect($target.textContent).to.equal('Note');
    });

    it('is named in the error once it has left the page', () => {
      const target = page('<div></div>');
      const vm = mountWith(target);
      target.remove();
      expect(() => vm.$createNote()).to.throw(TypeError, '"callTarget" must be an element in the page');
    });
  });

  describe('a destroyed caller', () => {
    it('takes its loaders and dialogs along, but not its toasts, nor what is not its own', async () => {
      const go = mountPages({ first: {} });
      const vm = await go('first');
      library.loading('Unowned');
      vm.$loading({ text: 'Owned', minDuration: 9999 });
      vm.$toast('Saved');
      const answer = vm.$confirm('Sure?');
      await go('blank');
      expect([await stateOf(answer), await shown('loader'), await shown('toast')]).to.eql([
        false,
        ['Unowned'],
        ['Saved'],
      ]);
    });

    it("does not upset Vue's patch by taking a loader on its root along", async () => {
      const go = mountPages({ first: {}, second: { template: '<p>Second</p>' } });
      const vm = await go('first');
      vm.$loading({ target: vm.$el });
      expect((await go('second')).$el.parentNode.innerHTML).to.equal('<p>Second</p>');
    });

    for (const calledBefore of [true, false]) {
      it(`gets closed, inert handles afterwards, ${calledBefore ? 'having' : 'never having'} called before`, async () => {
        const go = mountPages({ first: calledBefore ? titled('First') : {}, second: titled('Second') });
        const vm = await go('first');
        (await go('second')).$loading('Next');
        const late = [vm.$loading('Late'), vm.$prompt('Late'), vm.$setHeader('Late')];
        vm.$loading.hide();
        expect(late.map(({ element }) => element)).to.eql([null, null, null]);
        expect(await stateOf(Promise.all(late.map(({ closed }) => closed)))).to.eql([
          undefined,
          null,
          undefined,
        ]);
        expect([await shown('header'), await shown('loader')]).to.eql([['Second'], ['Next']]);
      });
    }

    it("leaves the header's text, but not its actions or onBack", async () => {
      const go = mountPages({
        first: titled({ title: 'Order', onBack() {}, actions: [{ label: 'Share' }] }),
      });
      await go('first');
      expect(await shown('header')).to.eql(['Order Share']);
      await go('blank');
      expect(await shown('header')).to.eql(['Order']);
      expect(part($('app-header'), 'back')).to.be.null;
    });

    it("gives the page's own header its markup back, if it was the last caller", async () => {
      page('<app-header title="Site"></app-header>');
      const go = mountPages({ first: titled('First'), second: titled('Second') });
      for (const [name, title] of [
        ['first', 'First'],
        ['second', 'Second'],
        ['blank', 'Site'],
      ]) {
        await go(name);
        expect(await shown('header')).to.eql([title]);
      }
    });
  });

  describe('this.$loading.hide()', () => {
    it("closes the component's own loaders, or all where it has none", async () => {
      const vm = await mountPages({ first: {} })('first');
      library.loading('Unowned');
      vm.$loading('Owned');
      vm.$loading({ target: vm.$el });
      vm.$loading.hide();
      expect(await shown('loader')).to.eql(['Unowned']);
      vm.$loading.hide();
      expect(await shown('loader')).to.eql([]);
    });
  });

  describe('a deactivated caller', () => {
    it('has its loaders hidden until it is back', async () => {
      const go = mountPages({ first: {} }, { keepAlive: true });
      const vm = await go('first');
      const job = vm.$loading('Page');
      vm.$loading({ text: 'Part', target: vm.$el });
      await go('blank');
      vm.$loading({ text: 'Meanwhile', target: vm.$el });
      expect([await shown('loader'), job.element, await stateOf(job.closed)]).to.eql([[], null, PENDING]);
      await go('first');
      expect(await shown('loader')).to.have.members(['Page', 'Meanwhile']);
    });

    it('may make its first call from a deactivated hook, deep in the page', async () => {
      const Inner = {
        template: '<p></p>',
        deactivated() {
          this.$toast('Draft saved');
          this.$loading();
        },
      };
      const go = mountPages(
        { first: { components: { Inner }, template: '<div><Inner /></div>' } },
        { keepAlive: true },
      );
      await go('first');
      await go('blank');
      expect([await shown('toast'), await shown('loader')]).to.eql([['Draft saved'], []]);
    });

    it('does not block the next page with a modal that it created', async () => {
      const go = mountPages({ first: {} }, { keepAlive: true });
      const modal = library.createAPI({ template: '<app-dialog open title="Edit" />' });
      modal.create.call(await go('first'));
      for (const name of ['blank', 'first']) {
        await go(name);
        expect(isScrollLocked()).to.equal(name === 'first');
      }
    });

    it('has its header back on activation', async () => {
      const go = mountPages(
        { first: titled({ title: 'First', actions: [{ label: 'Share' }] }), second: titled('Second') },
        { keepAlive: true },
      );
      for (const [name, text] of [
        ['first', 'First Share'],
        ['blank', 'First'],
        ['second', 'Second'],
        ['first', 'First Share'],
        ['second', 'Second'],
      ]) {
        await go(name);
        expect(await shown('header')).to.eql([text]);
      }
    });

    it('has its header calls wait, even its first', async () => {
      const go = mountPages({ first: {}, second: titled('Second') }, { keepAlive: true });
      const vm = await go('first');
      await go('second');
      const superseded = vm.$setHeader('Superseded');
      vm.$setHeader('Waited');
      expect([await shown('header'), await stateOf(superseded.closed)]).to.eql([['Second'], undefined]);
      await go('first');
      expect(await shown('header')).to.eql(['Waited']);
    });

    it('does not bring back a header that it closed', async () => {
      const go = mountPages({ first: {} }, { keepAlive: true });
      (await go('first')).$setHeader('Closed').close();
      await go('blank');
      await go('first');
      expect(await shown('header')).to.eql([]);
    });

    for (const [hook, winner] of [
      ['created', 'Inner'],
      ['mounted', 'Layout'],
    ]) {
      it(`lets the later of a layout and its page win again: ${winner}`, async () => {
        const layout = {
          components: { Inner: { template: '<p></p>', ...titled('Inner') } },
          template: '<Inner />',
          [hook]: titled('Layout').created,
        };
        const go = mountPages({ layout, second: titled('Second') }, { keepAlive: true });
        for (const name of ['layout', 'second', 'layout']) await go(name);
        expect(await shown('header')).to.eql([winner]);
      });
    }
  });

  describe('useHeader', () => {
    it('follows reactive state while its component is active', async () => {
      const order = vue.ref({ name: 'One' });
      const first = { setup: () => library.useHeader(() => ({ title: order.value.name })) };
      const go = mountPages(
        { first, second: { setup: () => library.useHeader(vue.ref('Second')) } },
        { keepAlive: true },
      );
      await go('first');
      order.value.name = 'Two';
      expect(await shown('header')).to.eql(['Two']);
      await go('second');
      order.value.name = 'Three';
      expect(await shown('header')).to.eql(['Second']);
      await go('first');
      expect(await shown('header')).to.eql(['Three']);
    });

    it('says where it belongs', () => {
      expect(() => library.useHeader('Home')).to.throw(/useHeader\(\).*setup/);
    });
  });
}
