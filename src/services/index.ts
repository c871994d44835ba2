export { html } from '../dom/lit/index.js';
export { closeAll } from '../common/close-all.js';
export type { Content } from '../common/content.js';
export { create } from './create.js';
export type { Handle } from './handle.js';
