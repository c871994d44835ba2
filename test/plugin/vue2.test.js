import VueRouter from 'vue-router3';
import { resetServices } from '../support/services.js';
import { kit } from '../support/vue2.js';
import { installingSuite } from './installing.suite.js';
import { ownershipSuite } from './ownership.suite.js';

resetServices(kit.library);

describe('Vue 2', () => {
  installingSuite(kit, (Vue, routes) => {
    Vue.use(VueRouter);
    return new VueRouter({ mode: 'abstract', routes });
  });
  ownershipSuite(kit);
});
