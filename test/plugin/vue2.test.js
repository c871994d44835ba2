import VueRouter from 'vue-router3';
import { resetServices } from '../support/services.js';
import { kit } from '../support/vue2.js';
import { installingSuite } from './installing.suite.js';
import { ownershipSuite } from './ownership.suite.js';
import { routesSuite } from './routes.suite.js';
import { viewsSuite } from './views.suite.js';

resetServices(kit.library);

describe('Vue 2', () => {
  installingSuite(kit, (Vue, routes) => {
    Vue.use(VueRouter);
    return new VueRouter({ mode: 'abstract', routes });
  });
  ownershipSuite(kit);
  routesSuite(kit, (Vue, routes, base) => {
    // The router installs itself only once for each constructor.
    VueRouter.install.installed = false;
    Vue.use(VueRouter);
    return new VueRouter({ mode: 'abstract', routes, base });
  });
  viewsSuite(kit);
});
