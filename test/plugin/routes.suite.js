import { sendKeys } from '@web/test-runner-commands';
import {
  $,
  afterTest,
  click,
  expect,
  fakeClock,
  nextFrame,
  page,
  part,
  record,
  settle,
  takeErrors,
  takeWarnings,
  until,
} from '../support/index.js';
import { shown } from '../support/services.js';

const calling = (header, template = '<p></p>') => ({
  template,
  created() {
    this.$setHeader(header);
  },
});
const Plain = () => ({ template: '<p></p>' });

/** `createRouter` takes the app's target, the routes and a base, and gives a router that keeps its history in memory. */
export function routesSuite({ version, bridge, library, createApp }, createRouter) {
  const outlet = (wrap) =>
    version === 2
      ? wrap('<router-view :key="$route.path" />')
      : `<router-view v-slot="{ Component }">${wrap('<component :is="Component" :key="$route.path" />')}</router-view>`;

  async function start(routes, options, { wrap, base, prepare } = {}) {
    const app = createApp();
    const router = createRouter(app.target, [{ path: '/', component: Plain() }, ...routes], base);
    prepare?.(router);
    app.target.use(bridge, { router, ...options });
    const vm = app.mount({ template: `<div>${wrap ? outlet(wrap) : '<router-view />'}</div>` }, { router });
    const push = (path) => router.push(path).catch((reason) => reason);
    await push('/');
    return {
      router,
      push,
      path: () => vm.$route.fullPath,
      go: (path) => push(path).then(() => shown('header')),
    };
  }

  describe('the header in an app with routes', () => {
    it("goes back to a parent route's call, actions too", async () => {
      const parent = calling({ title: 'Orders', actions: [{ label: 'New' }] }, '<div><router-view /></div>');
      const { go } = await start([
        { path: '/orders', component: parent, children: [{ path: ':id', component: calling('Order') }] },
      ]);
      expect([await go('/orders/1'), await go('/orders')]).to.eql([['Order'], ['Orders New']]);
    });

    it("goes to the deepest route's meta.header, read again for each navigation", async () => {
      const meta = { header: ({ params }) => `Item ${params.id}` };
      const children = [
        { path: ':id', component: Plain(), meta },
        { path: 'a/b', component: Plain() },
      ];
      const { go } = await start([
        { path: '/item', component: { template: '<router-view />' }, meta: { header: 'Items' }, children },
      ]);
      expect([await go('/item/1'), await go('/item/2'), await go('/item/a/b')]).to.eql([
        ['Item 1'],
        ['Item 2'],
        ['Items'],
      ]);
    });

    it('goes to the default on a page that sets none', async () => {
      const routes = [
        { path: '/call', component: calling('Call'), meta: { header: 'Loses' } },
        { path: '/none', component: Plain(), meta: { header: null } },
      ];
      const { go } = await start(routes, { header: 'Acme' });
      expect([await go('/call'), await go('/'), await go('/none'), await go('/')]).to.eql([
        ['Call'],
        ['Acme'],
        [],
        ['Acme'],
      ]);
    });

    it('leaves a kept-alive page for the default, and returns to it', async () => {
      const { go } = await start(
        [{ path: '/a', component: calling('A') }],
        { header: 'Acme' },
        { wrap: (view) => `<keep-alive>${view}</keep-alive>` },
      );
      expect([await go('/a'), await go('/'), await go('/a')]).to.eql([['A'], ['Acme'], ['A']]);
    });

    it('reports a wrong meta.header, and shows the default', async () => {
      const { go } = await start([{ path: '/a', component: Plain(), meta: { header: { titel: 'A' } } }], {
        header: 'Acme',
      });
      expect(await go('/a')).to.eql(['Acme']);
      expect(takeErrors().join()).to.include('"titel" is not an option');
    });

    for (const [how, wrap] of Object.entries({
      'at once': undefined,
      'with a transition': (view) => `<transition mode="out-in">${view}</transition>`,
    })) {
      it(`shows nothing between two pages that set one, ${how}`, async () => {
        page('<style>.v-leave-active { transition: opacity 60ms } .v-leave-to { opacity: 0 }</style>');
        const routes = [
          { path: '/a', component: Plain(), meta: { header: 'A' } },
          ...['B', 'C'].map((name) => ({ path: `/${name}`, component: calling(name) })),
        ];
        const { push } = await start(routes, { header: 'Acme' }, { wrap });
        await push('/a');
        await until(() => $('app-header').title === 'A' && !$('.v-leave-active'));
        const { shadowRoot } = $('app-header');
        const titles = new Set();
        new MutationObserver(() => titles.add(shadowRoot.textContent.trim())).observe(shadowRoot, {
          subtree: true,
          childList: true,
          characterData: true,
        });
        for (const name of ['B', 'C']) {
          await push(`/${name}`);
          await until(() => titles.has(name));
        }
        expect([...titles]).to.eql(['B', 'C']);
      });
    }
  });

  describe("the header's links", () => {
    const ROUTES = () => [{ path: '/help', component: Plain() }];
    async function pressLink(href) {
      const { element } = library.setHeader({ actions: [{ label: 'Go', href }] });
      await settle();
      let isTaken;
      addEventListener('click', (event) => ((isTaken = event.defaultPrevented), event.preventDefault()), {
        once: true,
      });
      await click(part(element, 'action'));
      return isTaken;
    }

    for (const href of ['/help', '/shop/help', `${location.origin}/shop/help`]) {
      it(`go through the router for ${href.replace(location.origin, 'the origin and ')}`, async () => {
        const { path } = await start(ROUTES(), {}, { base: '/shop/' });
        expect([await pressLink(href), path()]).to.eql([true, '/help']);
      });
    }

    for (const href of ['/unknown', 'https://example.com/help', 'mailto:ann@example.com', '#top']) {
      it(`stay the browser's for ${href}`, async () => {
        const { path } = await start(ROUTES());
        expect([await pressLink(href), path(), takeWarnings()]).to.eql([false, '/', []]);
      });
    }

    it("stay the browser's with a modifier key", async () => {
      await start(ROUTES());
      await sendKeys({ down: 'Shift' });
      afterTest(() => sendKeys({ up: 'Shift' }));
      expect(await pressLink('/help')).to.be.false;
    });

    it('include the back button, and first fire navigate', async () => {
      const { path } = await start(ROUTES());
      const events = record(document, 'navigate');
      const { element } = library.setHeader({ backHref: '/help' });
      await settle();
      await click(part(element, 'back'));
      expect([path(), events.map(({ detail }) => detail)]).to.eql(['/help', [{ href: '/help' }]]);
    });
  });

  describe('routeBar', () => {
    const hasBar = () => !!$('app-loader[covers=bar]');

    for (const [outcome, verdict] of Object.entries({
      success: true,
      redirect: '/b',
      refusal: false,
      error: new Error('Offline'),
    })) {
      it(`shows after 150 ms of the app's own guard, and ends on ${outcome}`, async () => {
        const answer = Promise.withResolvers();
        const prepare = (router) => {
          router.beforeEach((to, _, next) => void (to.path === '/a' ? answer.promise.then(next) : next()));
          router.onError(() => {});
        };
        const { push } = await start(
          ['/a', '/b'].map((path) => ({ path, component: Plain() })),
          { routeBar: true },
          { prepare },
        );
        const clock = fakeClock();
        const other = library.loading({ target: page('<p>Part</p>') });
        push('/a');
        await clock.advance(149);
        expect(hasBar()).to.be.false;
        await clock.advance(1);
        expect(hasBar()).to.be.true;
        answer.resolve(verdict);
        await nextFrame();
        expect([hasBar(), !!other.element]).to.eql([false, true]);
      });
    }

    it('stays for a slow navigation that has replaced another', async () => {
      const [first, second] = [Promise.withResolvers(), Promise.withResolvers()];
      const routes = [first, second].map(({ promise }, index) => ({
        path: `/${index}`,
        component: () => promise,
      }));
      const { push } = await start(routes, { routeBar: true });
      const clock = fakeClock();
      push('/0');
      await clock.advance(200);
      push('/1');
      first.resolve(Plain());
      await settle();
      expect(hasBar()).to.be.true;
      second.resolve(Plain());
      await settle();
      expect(hasBar()).to.be.false;
    });

    it('needs a router', () => {
      expect(() => createApp().target.use(bridge, { routeBar: true })).to.throw(
        TypeError,
        'needs the option "router"',
      );
    });
  });
}
