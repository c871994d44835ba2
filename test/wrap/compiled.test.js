import { compiledSuite } from './compiled.suite.js';

describe('in development', () => compiledSuite({ isProduction: false }));
