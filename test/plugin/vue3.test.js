import { createMemoryHistory, createRouter } from 'vue-router';
import { resetServices } from '../support/services.js';
import { kit } from '../support/vue3.js';
import { installingSuite } from './installing.suite.js';
import { ownershipSuite } from './ownership.suite.js';

resetServices(kit.library);

describe('Vue 3', () => {
  installingSuite(kit, (_, routes) => createRouter({ history: createMemoryHistory(), routes }));
  ownershipSuite(kit);
});
