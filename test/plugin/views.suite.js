import { shown as reported } from 'vue-element-bridge/testing';
import {
  $,
  $$,
  boxOf,
  click,
  expect,
  freshTag,
  inside,
  part,
  settle,
  spy,
  stateOf,
  styleOf,
  takeErrors,
  takeWarnings,
} from '../support/index.js';
import { shown } from '../support/services.js';

const views = () => ({
  header: {
    props: ['title', 'back', 'actions', 'items'],
    emits: ['back'],
    template: `<header class="mine" style="height: 70px"><button v-if="back" @click="$emit('back')">Back</button>{{ title }} {{ items }} {{ actions.length }}</header>`,
  },
  toast: {
    props: ['message', 'type', 'count', 'actionLabel'],
    emits: ['action', 'close'],
    inject: { shop: { default: '' } },
    template: `<p class="mine">{{ shop }} {{ type }} {{ message }} <slot /> {{ count }} <button @click="$emit(actionLabel ? 'action' : 'close')">{{ actionLabel }}</button></p>`,
  },
  loader: { props: ['text', 'progress'], template: '<p class="mine">{{ text }} {{ progress }}</p>' },
});

export function viewsSuite({ version, bridge, library, createApp }) {
  const { configure, html, loading, setHeader, toast } = library;

  /** Returns the function that unmounts the app. */
  function start(options = { views: views() }) {
    const app = createApp();
    app.target.use(bridge, options);
    if (version === 3) app.target.provide('shop', 'Acme');
    const vm = app.mount({ template: '<p></p>' }, version === 2 ? { provide: { shop: 'Acme' } } : {});
    return version === 2 ? () => vm.$root.$destroy() : () => app.target.unmount();
  }

  describe('views', () => {
    it("replace our whole look, in light DOM and with the app's context", async () => {
      start();
      const elements = [
        setHeader({ title: 'Cart', props: { items: 3 } }),
        toast.success('Saved'),
        loading({ text: 'Wait', progress: 0.5 }),
      ].map(({ element }) => element);
      expect([await shown('header'), await shown('toast'), await shown('loader')]).to.eql([
        ['Cart 3 0'],
        ['Acme success Saved 1'],
        ['Wait 0.5'],
      ]);
      expect(
        $$('.mine').map(({ attributes }) => [...attributes].map(({ name }) => name).join()),
      ).to.have.members(['class,style', 'class', 'class']);
      expect(elements.map((each) => inside(each, '[part=bar], [part=toast], [part=panel]'))).to.eql([
        null,
        null,
        null,
      ]);
    });

    it('make room for the header that they draw', async () => {
      start();
      const { element } = setHeader('Cart');
      await settle();
      expect([boxOf(element).height, styleOf(document.documentElement).paddingTop]).to.eql([70, '70px']);
    });

    it('follow updates, and keep their instance', async () => {
      start();
      const handle = toast('Hi', { group: true });
      await settle();
      const node = $('.mine');
      toast('Hi', { group: true });
      expect([await shown('toast'), handle.element.contains(node)]).to.eql([['Acme default Hi 2'], true]);
    });

    it('emit back, action and close', async () => {
      start();
      const [onBack, onClick] = [spy(), spy()];
      const handles = [
        setHeader({ onBack }),
        toast('Deleted', { action: { label: 'Undo', onClick } }),
        toast('Hi'),
      ];
      await settle();
      for (const { element } of handles) await click(element.querySelector('button'));
      expect([
        onBack.calls.length,
        onClick.calls.length,
        await stateOf(handles[1].closed),
        await stateOf(handles[2].closed),
      ]).to.eql([1, 1, 'action', 'dismiss']);
    });

    it('get other content in their slot, and /testing reports the same', async () => {
      start();
      toast(html`<b>Bold</b>`);
      expect([await shown('toast'), reported().toasts[0].message]).to.eql([['Acme default Bold 1'], 'Bold']);
    });

    it('leave the top bar as it is', async () => {
      start();
      const { element } = loading({ bar: true });
      await settle();
      expect([!!part(element, 'bar'), $('.mine')]).to.eql([true, null]);
    });

    it('give our look back when their app unmounts, also to what shows', async () => {
      const unmount = start();
      setHeader('Cart');
      toast(html`<b>Bold</b>`);
      await settle();
      unmount();
      expect([await shown('header'), await shown('toast'), $('.mine')]).to.eql([['Cart'], ['Bold'], null]);
    });

    it('give our look back for null', async () => {
      start();
      configure({ views: { toast: null } });
      toast('Hi');
      expect(await shown('toast')).to.eql(['Hi']);
    });

    it('can be taken away while a toast and a loader show them', async () => {
      start();
      toast('Hi');
      loading('Saving');
      await settle();
      configure({ views: { toast: null, loader: null } });
      expect([await shown('toast'), await shown('loader'), takeErrors()]).to.eql([['Hi'], ['Saving'], []]);
    });

    it('are reported where they throw, and that call alone has our look', async () => {
      start({
        views: {
          toast: {
            props: ['message'],
            render() {
              return JSON.parse(this.message) && null;
            },
          },
        },
      });
      const elements = ['{', '1'].map((text) => toast(text).element);
      await settle();
      expect([elements.map((each) => !!part(each, 'toast')), takeErrors().length]).to.eql([[true, false], 1]);
    });

    it('warn of a prop that they do not declare', async () => {
      start();
      toast('Hi', { props: { colour: 'red' } });
      await settle();
      expect(takeWarnings().join()).to.include('"colour", which the view does not declare');
    });

    it('may be a tag, which gets properties and fires events', async () => {
      const tag = freshTag();
      configure({ views: { toast: tag } });
      const handle = toast('Hi', { props: { avatar: 'ann.png' } });
      await settle();
      expect($(tag)).to.include({ message: 'Hi', type: 'default', avatar: 'ann.png', title: '' });
      $(tag).dispatchEvent(new CustomEvent('close', { bubbles: true }));
      expect(await stateOf(handle.closed)).to.equal('dismiss');
    });

    it('refuse what is no view, and props that would be markup', () => {
      expect(() => configure({ views: { toast: 'div' } })).to.throw(TypeError, '"toast" must be a component');
      expect(() => toast('Hi', { props: { innerHTML: '' } })).to.throw(TypeError, '"props" must be');
    });
  });
}
