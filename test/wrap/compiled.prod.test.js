import { compiledSuite } from './compiled.suite.js';

describe('in production', () => compiledSuite({ isProduction: true }));
