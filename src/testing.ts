export { answer } from './testing/answer.js';
export { reset } from './testing/reset.js';
export { shown } from './testing/shown.js';
