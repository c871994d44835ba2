import { compiledSuite } from './compiled.suite.js';

describe('in production without the Options API', () =>
  compiledSuite({ isProduction: true, hasOptionsApi: false }));
