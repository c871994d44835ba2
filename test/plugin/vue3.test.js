import { createMemoryHistory, createRouter } from 'vue-router';
import { resetServices } from '../support/services.js';
import { kit } from '../support/vue3.js';
import { installingSuite } from './installing.suite.js';
import { ownershipSuite } from './ownership.suite.js';
import { routesSuite } from './routes.suite.js';
import { viewsSuite } from './views.suite.js';

resetServices(kit.library);

describe('Vue 3', () => {
  installingSuite(kit, (_, routes) => createRouter({ history: createMemoryHistory(), routes }));
  ownershipSuite(kit);
  routesSuite(kit, (_, routes, base) => createRouter({ history: createMemoryHistory(base), routes }));
  viewsSuite(kit);
});
