import { createRouter, createWebHashHistory } from 'vue-router';
import * as library from 'vue-element-bridge';
import { afterTest, expect, PENDING, settle, stateOf, until } from '../support/index.js';
import { resetServices } from '../support/services.js';

const { confirm } = library;
resetServices(library);

const popped = () => new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));

function goBack() {
  history.back();
  return popped();
}

for (const hasNavigationApi of [true, false]) {
  describe(`an open dialog, ${hasNavigationApi ? 'in the browser as it is' : 'without the Navigation API'}`, () => {
    beforeEach(() => {
      const { href } = location;
      afterTest(() => history.replaceState(null, '', href));
      const original = Object.getOwnPropertyDescriptor(window, 'navigation');
      if (hasNavigationApi || !original) return;
      delete window.navigation;
      afterTest(() => Object.defineProperty(window, 'navigation', original));
    });

    it("outlives the app's own new entries, and cancels on Back", async () => {
      history.pushState({}, '');
      const asked = confirm('Sure?');
      history.pushState({}, '');
      await settle();
      expect(await stateOf(asked)).to.equal(PENDING);
      await goBack();
      expect(await stateOf(asked)).to.equal(false);
    });

    it("stays if a router's guard opened it in answer to Back", async () => {
      const routes = [{ path: '/:name?', component: { render: () => null } }];
      const router = createRouter({
        history: createWebHashHistory(location.pathname + location.search),
        routes,
      });
      afterTest(() => router.options.history.destroy());
      await router.push('/list');
      await router.push('/edit');
      let asked;
      router.beforeEach(() => (asked = confirm('Leave?')));
      await goBack();
      await until(() => asked);
      expect(await stateOf(asked)).to.equal(PENDING);
      // The router undoes the step, which must not reach the next test.
      asked.close();
      await popped();
    });

    it('stays while such a guard undoes the step', async () => {
      history.pushState({}, '');
      let asked;
      addEventListener('popstate', () => (asked = confirm('Leave?')), { once: true });
      await goBack();
      history.forward();
      await popped();
      await settle();
      expect(await stateOf(asked)).to.equal(PENDING);
    });
  });
}
