import { kit } from '../support/vue3.js';
import { conformance } from './conformance.js';

conformance(kit);
