import { onGone } from '../support/elements.js';
import {
  $,
  $$,
  afterTest,
  boxOf,
  expect,
  itCollects,
  page,
  PENDING,
  rejectionOf,
  settle,
  spy,
  stateOf,
  survivors,
  swapBody,
  takeErrors,
  takeWarnings,
} from '../support/index.js';
import { boxes, dialog, settingFor } from './setting.js';

/** Where we go further than vue-create-api, or mend it. */
export function beyondSuite(kit, Typed) {
  const { version, vue, bridge, library } = kit;
  const setUp = settingFor(kit, bridge);

  describe('what a call is given', () => {
    it('never becomes markup', () => {
      const { api } = setUp();
      const { $el } = api.create({
        title: 'Hi',
        innerHTML: '<img>',
        '.outerHTML': '<img>',
        onclick: 'ran = 1',
      });
      expect([$el.textContent.trim(), $el.querySelector('img'), $el.onclick]).to.eql(['Hi', null, null]);
      expect(takeWarnings()).to.have.length(version === 3 ? 3 : 0);
    });

    it('cannot replace a prototype, or name a slot that Vue keeps for itself', () => {
      const { api } = setUp();
      expect(() => api.create(JSON.parse('{"__proto__":{}}'))).to.throw(TypeError, /__proto__/);
      const inSlot = (slot) => () => api.create({}, (h) => [h('b', { slot }, 'B')]);
      expect(inSlot('__proto__')).to.throw(TypeError, /slot name "__proto__"/);
      if (version === 2) return void expect(inSlot('constructor')).to.throw(TypeError, /slot name/);
      expect(inSlot('constructor')().$slots.constructor()).to.have.length(1);
    });

    it('adds the listeners of $on to the others, and leaves that object alone', () => {
      const heard = [];
      const listener = (name) => () => heard.push(name);
      const $on = { second: listener('second') };
      const { api } = setUp({ args: [['first']] });
      const instance = api.create({ onFirst: listener('first'), $on, $events: { third: listener('third') } });
      for (const name of ['first', 'second', 'third']) instance.$emit(name);
      expect([heard, Object.keys($on)]).to.eql([['first', 'second', 'third'], ['second']]);
    });

    it("reaches a reused singleton's watchers before its render, once", async () => {
      let runs = 0;
      const component = {
        name: 'lookup',
        props: ['code'],
        data: () => ({ table: {} }),
        watch: {
          code: {
            immediate: true,
            handler(code) {
              runs++;
              this.table = { [code]: { label: code } };
            },
          },
        },
        template: '<p>{{ table[code].label }}</p>',
      };
      const { api } = setUp({ component, args: [true] });
      api.create({ code: 'a' });
      expect(api.create({ code: 'b' }).$el.textContent).to.equal('b');
      await settle();
      expect(runs).to.equal(2);
    });
  });

  describe('following', () => {
    it('goes on for one instance when another is removed', async () => {
      const { vm } = setUp();
      const [first] = [1, 2].map(() => vm.$createDialogBox({ $props: { title: 'pageTitle' } }));
      first.remove();
      vm.pageTitle = 'Changed';
      await settle();
      expect(boxes()).to.eql(['Changed']);
    });

    it('ends when a singleton is reused with a literal, which shows at once', async () => {
      const { vm } = setUp({ args: [true] });
      vm.$createDialogBox({ $props: { title: 'pageTitle' } });
      vm.$createDialogBox({ title: 'Literal' }, null);
      expect(boxes()).to.eql(['Literal']);
      vm.pageTitle = 'Changed';
      await settle();
      expect(boxes()).to.eql(['Literal']);
    });

    it('takes the names of Object.prototype literally', () => {
      setUp().vm.$createDialogBox({ $props: { title: 'constructor', text: 'toString' } });
      expect(boxes()).to.eql(['constructor toString']);
    });

    it('works for refs and for a function, with no caller too', async () => {
      const { component } = setUp();
      const word = vue.ref('a');
      component.$create({ $props: { title: word } });
      component.$create({
        $props: () => (word.value === 'a' ? { title: 'A', text: 'dropped' } : { title: 'B' }),
      });
      word.value = 'b';
      await settle();
      expect(boxes()).to.eql(['b', 'B']);
    });

    it('lets the latest write to a prop win', async () => {
      const { vm } = setUp();
      const instance = vm.$createDialogBox({ $props: { title: 'pageTitle', text: 'other' } });
      vm.pageTitle = 'Earlier';
      instance.$updateProps({ title: 'Written' });
      vm.other = 'Unrelated';
      await settle();
      expect(boxes()).to.eql(['Written Unrelated']);
      vm.pageTitle = 'Later';
      await settle();
      expect(boxes()).to.eql(['Later Unrelated']);
    });
  });

  describe('placing', () => {
    it('uses a layout-neutral custom element, connected before mounted', () => {
      let height;
      const component = dialog({
        template: '<p class="box" style="height: 40px; flex: 1"></p>',
        mounted() {
          height = this.$el.offsetHeight;
        },
      });
      const target = page('<div id="row" style="display: flex; width: 300px"></div>');
      const { $el } = setUp({ component }).vm.$createDialogBox({ $target: '#row' });
      expect([height, boxOf($el).width, $el.parentNode.parentNode]).to.eql([40, 300, target]);
      expect($el.parentNode.matches(':defined') && $el.parentNode.localName).to.include('-');
    });

    it('moves a singleton to a new $target, with its state', async () => {
      const { vm } = setUp({ args: [true] });
      const instance = vm.$createDialogBox().show();
      const $target = page('<div></div>');
      vm.$createDialogBox({ $target });
      await settle();
      expect([$target.contains(instance.$el), instance.visible]).to.eql([true, true]);
    });

    it('hides it while the caller is deactivated', async () => {
      const { vm, app } = setUp();
      const { $el } = vm.$createDialogBox();
      for (const active of [false, true]) {
        app.active = active;
        await settle();
        expect($el.checkVisibility()).to.equal(active);
      }
    });

    it('survives in a $target inside the deactivated caller, and waits if it is made meanwhile', async () => {
      const { vm, app } = setUp();
      vm.$createDialogBox({ title: 'Inside', $target: vm.$el });
      app.active = false;
      await settle();
      vm.$createDialogBox({ title: 'Meanwhile' });
      await settle();
      expect(boxes()).to.eql([]);
      app.active = true;
      await settle();
      expect(boxes()).to.eql(['Inside', 'Meanwhile']);
    });

    it('has template refs set for show, even in a call from mounted', async () => {
      let seen;
      const component = dialog({
        template: '<p ref="text"></p>',
        methods: {
          show() {
            seen = this.$refs.text?.localName;
          },
        },
      });
      setUp({
        component,
        caller: {
          mounted() {
            this.$createDialogBox().show();
          },
        },
      });
      await settle();
      expect(seen).to.equal('p');
    });

    it('works from created', () => {
      setUp({
        caller: {
          created() {
            this.$createDialogBox({ title: 'Early' });
          },
        },
      });
      expect(boxes()).to.eql(['Early']);
    });
  });

  describe('removing', () => {
    it('leaves a newer singleton alone', () => {
      const { vm } = setUp({ args: [true] });
      const old = vm.$createDialogBox();
      old.remove();
      const current = vm.$createDialogBox({ title: 'New' });
      old.remove();
      old.$updateProps({ title: 'Stale' });
      expect([boxes(), vm.$createDialogBox()]).to.eql([['New'], current]);
    });

    for (const [name, meddle] of [
      ['moved', (root) => document.body.append(root)],
      ['removed', (root) => root.remove()],
    ]) {
      it(`cleans up a component that ${name} its own root, and runs its own remove once`, async () => {
        const remove = spy();
        const { vm } = setUp({
          component: dialog({
            methods: { remove },
            mounted() {
              meddle(this.$el);
            },
          }),
        });
        const instance = vm.$createDialogBox();
        instance.remove('why');
        instance.remove();
        await settle();
        expect([$$('.box, bridge-host'), remove.calls]).to.eql([[], [['why']]]);
      });
    }

    const ways = {
      'another script': () => $('.box').parentNode.remove(),
      'a body swap': () => swapBody(),
      closeAll: library.closeAll,
    };
    for (const [name, remove] of Object.entries(ways)) {
      it(`by ${name} destroys the component and settles open`, async () => {
        const gone = spy();
        const result = setUp({ component: dialog(onGone(gone)) }).api.open();
        remove();
        expect([await stateOf(result), gone.calls.length]).to.eql([undefined, 1]);
      });
    }

    it('lets a singleton that is going create the next', () => {
      let next;
      const { api } = setUp({
        args: [true],
        component: dialog(onGone(() => (next ??= api.create({ title: 'Next' })))),
      });
      api.create().remove();
      expect([boxes(), api.create({ title: 'Next' }) === next]).to.eql([['Next'], true]);
    });

    it('keeps no dead copy from a snapshot', async () => {
      setUp().api.create();
      afterTest(swapBody);
      swapBody(document.body.cloneNode(true));
      await settle();
      expect(boxes()).to.eql([]);
    });

    it('gives a destroyed caller an inert instance', async () => {
      const { vm, app, api } = setUp();
      app.there = false;
      await settle();
      const late = vm.$createDialogBox().show().hide();
      late.$updateProps({});
      late.remove();
      expect([boxes(), await api.open.call(vm)]).to.eql([[], undefined]);
    });

    itCollects('accumulates nothing on the caller over 100 calls', async () => {
      const { vm } = setUp();
      const references = Array.from({ length: 100 }, (_, index) => {
        const instance = vm.$createDialogBox({ $props: { title: 'pageTitle' } }, index % 2 === 0);
        const reference = new WeakRef(instance.$el);
        instance.remove();
        return reference;
      });
      expect(await survivors(references)).to.equal(0);
      expect(vm.pageTitle).to.equal('Page');
    });
  });

  describe('open', () => {
    it('creates, shows, resolves with the payload of close, and has removed it by then', async () => {
      const onClose = spy();
      let instance;
      const result = setUp({
        component: dialog({
          emits: ['close'],
          created() {
            instance = this;
          },
        }),
      }).api.open({ onClose });
      expect([instance.visible, await stateOf(result)]).to.eql([true, PENDING]);
      instance.$emit('close', 'yes');
      expect([await result, boxes(), onClose.calls]).to.eql(['yes', [], [['yes']]]);
    });

    it('copes with a close during mounting', async () => {
      const { api } = setUp({
        component: dialog({
          created() {
            this.$emit('close', 'early');
          },
        }),
      });
      expect([await api.open(), boxes()]).to.eql(['early', []]);
    });

    it('keeps its payload when a close listener removes or reuses the component', async () => {
      const { api } = setUp({ args: [true] });
      const instance = api.create();
      const results = [];
      for (const [close, left] of [
        [() => api.create({ title: 'Next' }), ['Next']],
        [() => instance.remove(), []],
      ]) {
        const result = api.open({ $events: { close } });
        instance.$emit('close', 42);
        results.push(await result);
        expect(boxes()).to.eql(left);
      }
      expect(results).to.eql([42, 42]);
    });

    it('settles when a later call takes over its singleton', async () => {
      const { api } = setUp({ args: [{ single: true }] });
      const [first, second] = [api.open({ title: 'One' }), api.open({ title: 'Two' })];
      expect([await stateOf(first), await stateOf(second), boxes()]).to.eql([undefined, PENDING, ['Two']]);
    });
  });

  describe('registering', () => {
    it('finds the name of a <script setup> component, a class, or in the options', () => {
      const { target, vm } = setUp();
      const Minified =
        version === 2
          ? target.extend(dialog({ name: 'from-class' }))
          : Object.assign(class t {}, { __vccOpts: dialog({ name: 'from-class' }) });
      target.createAPI(Typed);
      target.createAPI(Minified);
      target.createAPI(dialog(), { name: 'given', events: ['change'] });
      vm.$createTyped({ count: 1 }).show('Hi');
      vm.$createFromClass({ title: 'Class' });
      vm.$createGiven({ title: 'Given' });
      expect(boxes()).to.eql(['Class', 'Given']);
    });

    it('needs no name as a named export, and reaches what <script setup> exposes', async () => {
      afterTest(library.batchDestroy);
      library.createAPI(dialog({ name: undefined })).create({ title: 'Nameless' });
      const instance = library.createAPI(Typed).create({ count: 1 }).show('Hi');
      await settle();
      expect([boxes(), instance.note]).to.eql([['Nameless'], 'Hi']);
    });

    it('makes the component in setup the caller, with useAPI', async () => {
      const word = vue.ref('One');
      let api;
      const component = dialog({ inject: ['word'], template: '<p class="box">{{ word }} {{ title }}</p>' });
      const setup = () => {
        vue.provide('word', 'Injected');
        api = library.useAPI(component, { single: true });
      };
      const { app } = setUp({ caller: { setup } });
      const { create } = api;
      expect(create()).to.equal(create({ $props: { title: word } }));
      word.value = 'Two';
      await settle();
      expect(boxes()).to.eql(['Injected Two']);
      app.there = false;
      await settle();
      expect(boxes()).to.eql([]);
    });

    it('leaves a prop or data named show or hide alone, with a warning', () => {
      const component = dialog({
        name: 'stateful',
        props: ['show'],
        data: () => ({ hide: 'data' }),
        methods: {},
        template: '<p></p>',
      });
      expect(setUp({ component }).api.create({ show: 'prop' })).to.include({ show: 'prop', hide: 'data' });
      expect(takeWarnings())
        .to.have.length(2)
        .and.match(/stateful.*"show"/);
    });
  });

  describe('errors', () => {
    it('name their cause, and leave nothing', async () => {
      const { vm, target, api } = setUp();
      const functional = version === 2 ? { functional: true, render: (h) => h('p') } : () => vue.h('p');
      expect(() => target.createAPI(dialog({ name: undefined }))).to.throw(TypeError, /needs a name/);
      expect(() => target.createAPI(undefined)).to.throw(TypeError, /needs a Vue component/);
      expect(() => vm.$createDialogBox({ $events: { change: 'onChnage' } })).to.throw(
        TypeError,
        /dialog-box.*"change".*onChnage/,
      );
      expect(() => vm.$createDialogBox({ $target: '#missing' })).to.throw(TypeError, /\$target.*#missing/);
      expect(() => vm.$createDialogBox({}, () => JSON.parse('{'))).to.throw(SyntaxError);
      expect(() => library.createAPI(functional).create()).to.throw(TypeError, /functional/);
      expect(() => library.useAPI(dialog())).to.throw(TypeError, /useAPI.*setup/);
      expect(await rejectionOf(api.open({ $target: '#missing' }))).to.be.instanceOf(TypeError);
      expect($('bridge-host')).to.be.null;
    });

    const fail = () => JSON.parse('{');
    for (const hook of ['created', 'render', 'mounted']) {
      it(`in ${hook} are thrown to the caller, and leave no host`, () => {
        const { vm } = setUp({ component: dialog({ [hook]: fail }), args: [true] });
        for (let attempt = 0; attempt < 2; attempt++)
          expect(() => vm.$createDialogBox()).to.throw(SyntaxError);
        expect($('bridge-host')).to.be.null;
      });
    }

    it("in mounted, after a call from the caller's mounted, reach the error handler and leave no host", async () => {
      const errors = [];
      const app = kit.createApp();
      app.target.use(bridge).createAPI(dialog({ mounted: fail }));
      app.target.config.errorHandler = (error) => errors.push(error.name);
      afterTest(() => (app.target.config.errorHandler = null));
      app.mount({
        template: '<p></p>',
        mounted() {
          this.$createDialogBox();
        },
      });
      await settle();
      expect([errors, $('bridge-host'), takeErrors()]).to.eql([['SyntaxError'], null, []]);
    });

    it("in the component's own remove still end in its removal", () => {
      const instance = setUp({ component: dialog({ methods: { remove: fail } }) }).api.create();
      expect(instance.remove).to.throw(SyntaxError);
      expect($('bridge-host')).to.be.null;
    });
  });
}
