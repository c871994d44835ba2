export type {} from './plugin/react.js';
